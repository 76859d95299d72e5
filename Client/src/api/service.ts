import { api, bodyOf } from "./http";
import type { operations } from "./schema";
import type {
  Comparison,
  CoursePreview,
  Preset,
  Robot,
  RobotDetails,
  RobotListing,
  Run,
  RunEvent,
  RunPage,
  RunPreview,
  RunRequest,
  RunStatus,
  Step,
  Sweep,
  SweepPage,
  SweepRequest,
} from "./types";

type QueryOf<Operation extends keyof operations> = NonNullable<operations[Operation]["parameters"]["query"]>;

const withId = (id: string, signal?: AbortSignal) => ({ params: { path: { id } }, signal });

/** Whether a run or a sweep can still change. */
export const isActive = ({ status }: { status: RunStatus }) => status === "queued" || status === "running";

export const postRun = (body: RunRequest) => bodyOf<Run>(api.POST("/api/v1/runs", { body }));
export const previewRun = (body: RunRequest, signal?: AbortSignal) =>
  bodyOf<RunPreview>(api.POST("/api/v1/runs/preview", { body, signal }));
export const listRuns = (query: QueryOf<"listRuns">, signal?: AbortSignal) =>
  bodyOf<RunPage>(api.GET("/api/v1/runs", { params: { query }, signal }));
export const getRun = (id: string, signal?: AbortSignal) => bodyOf<Run>(api.GET("/api/v1/runs/{id}", withId(id, signal)));
export const getSteps = (id: string, signal?: AbortSignal) =>
  bodyOf<Step[]>(api.GET("/api/v1/runs/{id}/steps", withId(id, signal)));
/** Null for a run that was recorded before events were. */
export const getEvents = (id: string, signal?: AbortSignal) =>
  bodyOf<RunEvent[] | null>(api.GET("/api/v1/runs/{id}/events", withId(id, signal)));
export const getRunRobot = (id: string, signal?: AbortSignal) =>
  bodyOf<Robot>(api.GET("/api/v1/runs/{id}/robot", withId(id, signal)));
export const cancelRun = (id: string) => api.POST("/api/v1/runs/{id}/cancel", withId(id));
export const deleteRun = (id: string) => api.DELETE("/api/v1/runs/{id}", withId(id));

export const exportSteps = (id: string) =>
  bodyOf<Blob>(api.GET("/api/v1/runs/{id}/steps", { params: { path: { id }, query: { format: "csv" } }, parseAs: "blob" }));
export const exportEvents = (id: string) =>
  bodyOf<Blob>(api.GET("/api/v1/runs/{id}/events", { params: { path: { id }, query: { format: "csv" } }, parseAs: "blob" }));
export const exportTrajectory = (id: string, format: QueryOf<"getTrajectory">["format"]) =>
  bodyOf<Blob>(api.GET("/api/v1/runs/{id}/trajectory", { params: { path: { id }, query: { format } }, parseAs: "blob" }));
export const exportScene = (id: string) => bodyOf<Blob>(api.GET("/api/v1/runs/{id}/scene", { ...withId(id), parseAs: "blob" }));

export const compareRuns = (ids: readonly string[], signal?: AbortSignal) =>
  bodyOf<Comparison>(api.GET("/api/v1/comparisons", { params: { query: { runs: [...ids] } }, signal }));

export const postSweep = (body: SweepRequest) => bodyOf<Sweep>(api.POST("/api/v1/sweeps", { body }));
export const listSweeps = (query: QueryOf<"listSweeps">, signal?: AbortSignal) =>
  bodyOf<SweepPage>(api.GET("/api/v1/sweeps", { params: { query }, signal }));
export const getSweep = (id: string, signal?: AbortSignal) => bodyOf<Sweep>(api.GET("/api/v1/sweeps/{id}", withId(id, signal)));
export const cancelSweep = (id: string) => api.POST("/api/v1/sweeps/{id}/cancel", withId(id));
export const deleteSweep = (id: string) => api.DELETE("/api/v1/sweeps/{id}", withId(id));

/** The file goes byte for byte, so that the service can tell its encoding. */
export const readStoneTable = (file: Blob) =>
  bodyOf<CoursePreview>(
    api.POST("/api/v1/courses/preview", { body: {}, bodySerializer: () => file, headers: { "Content-Type": "text/csv" } }),
  );
export const listPresets = (signal?: AbortSignal) => bodyOf<Preset[]>(api.GET("/api/v1/presets", { signal }));

const withoutShapes = { shapes: false };

/** The built-in robot comes first. This loads none of the others. */
export const listRobots = (signal?: AbortSignal) =>
  bodyOf<RobotListing[]>(api.GET("/api/v1/robots", { params: { query: withoutShapes }, signal }));
export const getRobot = (name: string, signal?: AbortSignal) =>
  bodyOf<RobotDetails>(api.GET("/api/v1/robots/{name}", { params: { path: { name }, query: withoutShapes }, signal }));
