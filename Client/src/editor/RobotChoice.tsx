import { getRobot, listRobots } from "../api/service";
import type { RobotDetails, RobotListing } from "../api/types";
import { useResource } from "../api/useResource";
import { robotSetting } from "../settings/catalog";
import { count } from "../ui/format";
import { errorAt, Field } from "./Field";
import type { RequestForm } from "./useRequestForm";

/** Picks the robot. Only the chosen one is loaded, and a faulty one can be picked to see its fault. */
export function RobotChoice({ form }: { form: RequestForm }) {
  const robots = useResource("robots", listRobots).data ?? [];
  const name = form.request.robot ?? robots[0]?.name ?? "";
  const chosen = useResource(name, async (signal) => (name ? getRobot(name, signal) : undefined));
  const error = errorAt(form.errors, "robot") || chosen.error?.message;
  const faulty = robots.filter((robot) => robot.error);
  return (
    <>
      <div class="fields">
        <Field label={robotSetting.label} error={error} wide>
          {(control) => (
            <select {...control} value={name} onChange={(event) => form.set("robot", event.currentTarget.value)}>
              {!robots.some((robot) => robot.name === name) && <option value={name}>{name}</option>}
              {robots.filter((robot) => !robot.error).map(option)}
              {faulty.length > 0 && <optgroup label="Cannot run">{faulty.map(option)}</optgroup>}
            </select>
          )}
        </Field>
      </div>
      {chosen.data && <About robot={chosen.data} />}
      {!chosen.data && !error && (
        <p class="muted small" role="status">
          Loading the robot…
        </p>
      )}
    </>
  );
}

const option = ({ name }: RobotListing) => (
  <option key={name} value={name}>
    {name}
  </option>
);

function About({ robot }: { robot: RobotDetails }) {
  return (
    <div class="robot-about muted small">
      <p>
        {robot.mass.toFixed(1)} kg, {count(robot.motors.length, "motor")}. {robot.description}
      </p>
      <Sentences noun="warning" sentences={robot.warnings} />
      <Sentences noun="assumption" sentences={robot.assumptions} />
      <details>
        <summary>Its complete robot.json</summary>
        <pre>{JSON.stringify(robot.spec, null, 2)}</pre>
      </details>
    </div>
  );
}

function Sentences({ noun, sentences }: { noun: string; sentences: readonly string[] }) {
  if (sentences.length === 0) return null;
  return (
    <details>
      <summary>{count(sentences.length, noun)}</summary>
      <ul>
        {sentences.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </details>
  );
}
