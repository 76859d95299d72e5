import { useState } from "preact/hooks";
import { listPresets } from "../api/service";
import { useResource } from "../api/useResource";
import { Field } from "./Field";
import type { RequestForm } from "./useRequestForm";

/** Replaces all of the request but its robot with one of the service's presets. */
export function PresetField({ form }: { form: RequestForm }) {
  const presets = useResource("presets", listPresets).data ?? [];
  const [name, setName] = useState("");
  const groups = { Ours: false, "The paper's experiments": true };

  function choose(chosen: string) {
    setName(chosen);
    form.replace({ robot: form.request.robot, ...presets.find((preset) => preset.name === chosen)?.request });
  }

  return (
    <Field label="Preset" wide>
      {(control) => (
        <>
          <select {...control} value={name} onChange={(event) => choose(event.currentTarget.value)}>
            <option value="">None</option>
            {Object.entries(groups).map(([label, fromPaper]) => (
              <optgroup key={label} label={label}>
                {presets
                  .filter((preset) => preset.name.startsWith("paper-") === fromPaper)
                  .map((preset) => (
                    <option key={preset.name}>{preset.name}</option>
                  ))}
              </optgroup>
            ))}
          </select>
          {name && <p class="muted small">{presets.find((preset) => preset.name === name)?.description}</p>}
        </>
      )}
    </Field>
  );
}
