import { useLocation } from "preact-iso";
import type { Outcome, RunStatus } from "../api/types";
import { planners } from "../settings/catalog";
import { shortId } from "../settings/describe";
import { useQuery } from "../ui/useQuery";
import { looks } from "./StatusBadge";

export const filterNames = ["status", "outcome", "planner", "tag", "sweep", "group"];

const labelled = (values: (RunStatus | Outcome)[]) => Object.fromEntries(values.map((value) => [value, looks[value].label]));

const choices = {
  status: labelled(["queued", "running", "finished", "cancelled", "failed"]),
  outcome: { ...labelled(["completed", "missed", "fell"]), "missed,fell": "Missed or fell" },
  planner: planners,
};

export function RunFilters() {
  const { route } = useLocation();
  const { query, addressWith } = useQuery();
  const filter = (name: string, value: string) => route(addressWith({ [name]: value, cursor: undefined }));
  return (
    <div class="filters row">
      {Object.entries(choices).map(([name, options]) => (
        <select
          key={name}
          aria-label={`Filter by ${name}`}
          value={query[name] ?? ""}
          onChange={(event) => filter(name, event.currentTarget.value)}
        >
          <option value="">Any {name}</option>
          {Object.entries(options).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      ))}
      <input
        key={query.tag}
        type="text"
        aria-label="Filter by tag"
        placeholder="Any tag"
        defaultValue={query.tag}
        onChange={(event) => filter("tag", event.currentTarget.value.trim())}
      />
      {query.sweep && (
        <a class="chip" href={`/sweeps/${encodeURIComponent(query.sweep)}`}>
          Sweep {shortId(query.sweep)}
          {query.group && `, group ${Number(query.group) + 1}`}
        </a>
      )}
      {filterNames.some((name) => query[name]) && <a href="/">Clear filters</a>}
    </div>
  );
}
