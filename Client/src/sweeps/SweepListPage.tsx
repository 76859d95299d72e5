import { Grid3x3, Plus } from "lucide-preact";
import { isActive, listSweeps } from "../api/service";
import type { SweepSummary } from "../api/types";
import { useResource } from "../api/useResource";
import { StatusBadge } from "../runs/StatusBadge";
import { EmptyState } from "../ui/EmptyState";
import { PageHeader } from "../ui/PageHeader";
import { Pager } from "../ui/Pager";
import { Pending } from "../ui/Pending";
import { Table } from "../ui/Table";
import { Timestamp } from "../ui/Timestamp";
import { useQuery } from "../ui/useQuery";
import { sweepName, withProgress } from "./describe";

export function SweepListPage() {
  const { cursor = "" } = useQuery().query;
  const page = useResource(cursor, (signal) => listSweeps({ cursor, limit: 25 }, signal), {
    refreshAfter: ({ items }) => (items.some(isActive) ? 1000 : 5000),
  });
  const create = (
    <a class="button" href="/sweeps/new">
      <Plus size={15} /> New sweep
    </a>
  );
  const empty = page.data?.items.length === 0;
  return (
    <>
      <PageHeader title="Sweeps">{!empty && create}</PageHeader>
      <div class="card">
        {!page.data ? (
          <Pending resource={page} what="sweeps" />
        ) : empty ? (
          <EmptyState icon={Grid3x3} title="No sweeps yet" actions={create}>
            A sweep runs every combination of the settings that you vary, over many seeds, and gives each its success rate.
          </EmptyState>
        ) : (
          <SweepTable sweeps={page.data.items} />
        )}
      </div>
      <Pager nextCursor={page.data?.nextCursor} />
    </>
  );
}

function SweepTable({ sweeps }: { sweeps: SweepSummary[] }) {
  const head = (
    <>
      <th>Sweep</th>
      <th>Status</th>
      <th class="number">Runs done</th>
      <th class="number wide-only">Completed</th>
      <th class="number wide-only">Created</th>
    </>
  );
  return (
    <Table label="Sweeps" head={head}>
      {sweeps.map((sweep) => (
        <tr key={sweep.id}>
          <th scope="row">
            <a class="name" href={`/sweeps/${sweep.id}`}>
              {sweepName(sweep)}
            </a>
          </th>
          <td>
            <StatusBadge of={withProgress(sweep)} />
          </td>
          <td class="number">
            {sweep.done} / {sweep.total}
          </td>
          <td class="number wide-only">{sweep.completed}</td>
          <td class="number wide-only muted">
            <Timestamp value={sweep.createdAt} />
          </td>
        </tr>
      ))}
    </Table>
  );
}
