import type { Setting } from "../settings/catalog";
import { valueAt } from "../settings/paths";
import { type ControlProps, errorAt, Field, NumberInput } from "./Field";
import type { RequestForm } from "./useRequestForm";

/** One setting of a request. Left empty, it shows the default that the service would use. */
export function SettingField({ form, setting }: { form: RequestForm; setting: Setting }) {
  const { path, label, unit, hint, options, optional, parts } = setting;
  const value = valueAt(form.request, path);
  const resolved = valueAt(form.preview.data?.request, path);

  const choice = (control: ControlProps, options: Record<string, string>) => (
    <select
      {...control}
      value={String(value ?? resolved ?? "")}
      onChange={(event) => form.set(path, event.currentTarget.value ? parseOption(event.currentTarget.value) : undefined)}
    >
      {optional && <option value="">Default</option>}
      {Object.entries(options).map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );

  /** A vector is sent whole, so typing one entry fills in the others. */
  function setPart(parts: string[], index: number, part: unknown) {
    const entries = parts.map((_, each) => (each === index ? part : valueAt(value ?? resolved, `[${each}]`)) ?? null);
    form.set(path, entries.some((entry) => entry !== null) ? entries : undefined);
  }

  const vector = (control: ControlProps, parts: string[]) => (
    <div class="vector">
      {parts.map((part, index) => (
        <NumberInput
          {...control}
          key={part}
          id={index === 0 ? control.id : undefined}
          aria-label={`${label}, ${part}`}
          value={valueAt(value, `[${index}]`)}
          placeholder={value === undefined ? String(valueAt(resolved, `[${index}]`) ?? "") : part}
          onChange={(entry) => setPart(parts, index, entry)}
        />
      ))}
    </div>
  );

  const placeholder = form.previewsRobot ? String(resolved ?? "") : "";
  const number = (control: ControlProps) => (
    <NumberInput {...control} value={value} placeholder={placeholder} onChange={(entry) => form.set(path, entry)} />
  );

  return (
    <Field label={label} unit={unit} hint={hint} error={errorAt(form.errors, path)}>
      {(control) => (options ? choice(control, options) : parts ? vector(control, parts) : number(control))}
    </Field>
  );
}

export const parseOption = (text: string): string | boolean => (text === "true" || text === "false" ? text === "true" : text);
