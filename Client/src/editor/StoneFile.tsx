import { FileUp } from "lucide-preact";
import { useState } from "preact/hooks";
import { ApiError } from "../api/http";
import { previewRun, readStoneTable } from "../api/service";
import { count } from "../ui/format";
import { Warnings } from "../ui/Notice";
import { withStones } from "./draft";
import { errorAt } from "./Field";
import type { RequestForm } from "./useRequestForm";

/** Takes the stones from a CSV file, which the service reads. */
export function StoneFile({ form }: { form: RequestForm }) {
  const [fileErrors, setFileErrors] = useState<string[]>([]);
  const [fileWarnings, setFileWarnings] = useState<readonly string[]>([]);
  const stones = form.request.course?.stones;

  async function read(input: HTMLInputElement) {
    const file = input.files?.[0];
    if (!file) return;
    try {
      const table = await readStoneTable(file);
      form.replace(withStones(form.request, table.stones));
      // The form's own preview warns of the stones, so only what was said of the file is left.
      const ofStones = (await previewRun({ course: { stones: table.stones } })).warnings;
      setFileWarnings(table.warnings.filter((each) => !ofStones.includes(each)).map((each) => `${file.name}: ${each}`));
      setFileErrors([]);
    } catch (cause) {
      setFileWarnings([]);
      const { fields, message } = ApiError.from(cause);
      const messages = Object.values(fields).flat().slice(0, 5);
      setFileErrors((messages.length > 0 ? messages : [message]).map((each) => `${file.name}: ${each}`));
    }
    // Choosing the same file again, after mending it, must count as a change.
    input.value = "";
  }

  return (
    <div class="field">
      <div class="row">
        <label class="button">
          <FileUp size={15} /> Stones from CSV
          <input class="visually-hidden" type="file" accept=".csv,.tsv,.txt" onChange={(event) => read(event.currentTarget)} />
        </label>
        <span class="muted small">
          {stones
            ? `${count(stones.length, "stone")} listed.`
            : "Columns x and y; optionally z, yaw, length, width, foot and duration."}
        </span>
      </div>
      {[...fileErrors, errorAt(form.errors, "course.stones")].filter(Boolean).map((error) => (
        <p key={error} class="field-error" role="alert">
          {error}
        </p>
      ))}
      {stones && <Warnings warnings={fileWarnings} />}
    </div>
  );
}
