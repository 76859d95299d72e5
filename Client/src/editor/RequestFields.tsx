import type { ComponentChildren } from "preact";
import { courseSettings, noiseSettings, plannerSettings, type Setting } from "../settings/catalog";
import { PushFields } from "./PushFields";
import { RobotChoice } from "./RobotChoice";
import { SettingField } from "./SettingField";
import { StoneFile } from "./StoneFile";
import type { RequestForm } from "./useRequestForm";

/** All of a request that decides the result: what a run and a sweep's base have in common. */
export function RequestFields({ form }: { form: RequestForm }) {
  const { course } = form.request;
  const profile = course?.profile ?? (course?.stones ? "custom" : "II");
  const fields = (settings: Setting[]) => (
    <div class="fields">
      {settings
        .filter(({ profiles }) => profiles?.includes(profile) ?? true)
        .map((setting) => (
          <SettingField key={setting.path} form={form} setting={setting} />
        ))}
    </div>
  );
  return (
    <>
      <Section title="Robot" note="The defaults of the course and the planner follow its size.">
        <RobotChoice form={form} />
      </Section>
      <Section title="Course">
        {fields(courseSettings)}
        <StoneFile form={form} />
      </Section>
      <Section title="Planner">{fields(plannerSettings)}</Section>
      <Section title="Pushes" note="Forces on the pelvis, in world axes.">
        <PushFields form={form} />
      </Section>
      <Section title="Noise" note="What the controller gets wrong. Scores use the true state.">
        {fields(noiseSettings)}
      </Section>
    </>
  );
}

export function Section({ title, note, children }: { title: string; note?: string; children: ComponentChildren }) {
  return (
    <section class="form-section stack">
      <div>
        <h2>{title}</h2>
        {note && <p class="muted small">{note}</p>}
      </div>
      {children}
    </section>
  );
}
