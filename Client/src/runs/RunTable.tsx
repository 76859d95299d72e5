import type { RunSummary } from "../api/types";
import { describeCourse, describePlanner, runName } from "../settings/describe";
import { millimetres, none } from "../ui/format";
import { Table } from "../ui/Table";
import { Timestamp } from "../ui/Timestamp";
import { RunMenu } from "./RunMenu";
import { StatusBadge } from "./StatusBadge";
import { Tags } from "./Tags";

interface Props {
  runs: RunSummary[];
  selected: RunSummary[];
  onSelect(runs: RunSummary[]): void;
  onChanged(): void;
}

export function RunTable({ runs, selected, onSelect, onChanged }: Props) {
  const others = (run: RunSummary) => selected.filter(({ id }) => id !== run.id);
  const head = (
    <>
      <th class="fit">
        <span class="visually-hidden">Selected</span>
      </th>
      <th>Run</th>
      <th>Status</th>
      <th class="wide-only">Course</th>
      <th class="wide-only">Robot and planner</th>
      <th class="number wide-only">Stones</th>
      <th class="number wide-only">Error, RMS</th>
      <th class="number wide-only">Created</th>
      <th class="fit">
        <span class="visually-hidden">Actions</span>
      </th>
    </>
  );
  return (
    <Table label="Runs" class="run-table" head={head}>
      {runs.map((run) => (
        <tr key={run.id}>
          <td>
            <input
              type="checkbox"
              aria-label={`Select ${runName(run)}`}
              checked={selected.some(({ id }) => id === run.id)}
              onChange={(event) => onSelect(event.currentTarget.checked ? [...others(run), run] : others(run))}
            />
          </td>
          <Cells run={run} />
          <td>
            <RunMenu
              run={run}
              onCancelled={onChanged}
              onDeleted={() => {
                onSelect(others(run));
                onChanged();
              }}
            />
          </td>
        </tr>
      ))}
    </Table>
  );
}

function Cells({ run }: { run: RunSummary }) {
  const { request, result } = run;
  return (
    <>
      <th scope="row">
        <div class="row">
          <a class="name" href={`/runs/${run.id}`}>
            {runName(run)}
          </a>
          <Tags run={run} />
        </div>
        <div class="narrow-only muted small">
          {request.planner.kind} · {describeCourse(request)}
        </div>
      </th>
      <td title={result?.reason ?? run.error ?? undefined}>
        <StatusBadge of={run} />
      </td>
      <td class="wide-only muted">{describeCourse(request)}</td>
      <td class="wide-only muted">
        {request.robot} · {describePlanner(request)}
      </td>
      <td class="number wide-only">
        {run.status === "running" && <progress aria-label="Progress" value={run.progress} />}
        {run.status !== "running" && (result ? `${result.stonesReached} / ${result.stoneCount}` : none)}
      </td>
      <td class="number wide-only">{result?.stonesReached ? millimetres(result.stepErrorRms) : none}</td>
      <td class="number wide-only muted">
        <Timestamp value={run.createdAt} />
      </td>
    </>
  );
}
