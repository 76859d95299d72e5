import type { Step } from "../api/types";
import type { Playback } from "../playback/Playback";
import { fixed, millimetres } from "../ui/format";
import { Table } from "../ui/Table";
import { TimeLink } from "./TimeLink";

export function StepTable({ steps, playback }: { steps: readonly Step[]; playback: Playback }) {
  if (steps.length === 0) return <p class="empty muted">No stone has been stepped on.</p>;
  const head = (
    <>
      <th>Stone</th>
      <th class="wide-only">Foot</th>
      <th class="number">Touchdown</th>
      <th class="number">Duration</th>
      <th class="number wide-only">Initial DCM x, y</th>
      <th class="number">Error</th>
      <th class="number">Slip</th>
    </>
  );
  return (
    <Table label="Steps" head={head}>
      {steps.map((step) => (
        <tr key={step.index}>
          <th scope="row">
            {step.index} {!step.inside && <span class="badge danger">Outside</span>}
          </th>
          <td class="wide-only muted">{step.foot}</td>
          <td class="number">
            <TimeLink time={step.touchdownTime} playback={playback} />
          </td>
          <td class="number">{fixed(step.duration, 3)} s</td>
          <td class="number wide-only">{step.initialDcm.map((value) => fixed(value, 3)).join(", ")} m</td>
          <td class="number">{millimetres(step.error)}</td>
          <td class="number">{millimetres(step.slip)}</td>
        </tr>
      ))}
    </Table>
  );
}
