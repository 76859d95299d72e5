import { Color, DirectionalLight, Fog, Group, HemisphereLight, Scene, Vector3, WebGLRenderer } from "three";
import { frameInterval } from "../playback/Recording";
import type { Track, Tracks } from "../playback/Track";
import { color } from "../ui/theme";
import { CameraRig } from "./CameraRig";
import { dispose } from "./dispose";
import { Ground } from "./Ground";
import type { CameraMode, Layer } from "./layers";
import { Overlays } from "./Overlays";
import { heightOf, RobotModel } from "./RobotModel";

/** Everything that decides the picture. */
export interface View {
  tracks: Tracks;
  time: number;
  shown: Record<Layer, boolean>;
  camera: CameraMode;
}

const sunOffset = new Vector3(1.5, -2.5, 6);
/** The camera follows the centre of mass averaged over this many frames either way, which cancels its sway. */
const smoothingFrames = 25;
/** The picture has room for a robot this many times as tall as its scale. */
const headroom = 1.8;

/** Draws the baseline on its course and the other runs as ghosts, but only when something has changed and can be seen. */
export class Stage {
  private readonly renderer: WebGLRenderer;
  private readonly scene = new Scene();
  private readonly sun = new DirectionalLight(0xffffff, 1.65);
  private readonly rig: CameraRig;
  /** What the camera frames, in m: the height of the centre of mass, or more for a robot with much above it. */
  private readonly scale: number;
  /** The GPU works in single precision, so the run's world is moved until its first stone lies at the origin. */
  private readonly world = new Group();
  private readonly observers: { disconnect(): void }[];
  private cast?: { ground?: Ground; robots: RobotModel[]; overlays: Overlays };
  private onScreen = true;
  private request = 0;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    context: WebGL2RenderingContext,
    private view: View,
  ) {
    const { run } = view.tracks[0];
    const { x = 0, y = 0, z = 0, yaw = 0 } = run.stones[0] ?? {};
    this.world.position.set(-x, -y, -z);
    this.scale = Math.max(...view.tracks.map(({ robot }) => Math.max(robot.comHeight, heightOf(robot) / headroom)));
    this.rig = new CameraRig(canvas, this.scale, yaw, () => this.invalidate());
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.shadowMap.enabled = true;

    const sky = new HemisphereLight(0xffffff, 0xa4adbf, 1.7);
    sky.position.set(0, 0, 1);
    this.sun.castShadow = true;
    this.sun.shadow.mapSize.set(1024, 1024);
    this.sun.shadow.normalBias = 0.01;
    this.sun.shadow.radius = 2;
    Object.assign(this.sun.shadow.camera, { left: -3.5, right: 3.5, top: 3.5, bottom: -3.5, far: 14 });
    this.scene.add(this.world, sky, this.sun, this.sun.target);

    const resizes = new ResizeObserver(() => this.resize());
    const scrolls = new IntersectionObserver((entries) => {
      this.onScreen = entries.at(-1)?.isIntersecting ?? true;
      this.invalidate();
    });
    resizes.observe(canvas);
    scrolls.observe(canvas);
    this.observers = [resizes, scrolls];
    canvas.addEventListener("webglcontextrestored", () => this.invalidate());
  }

  show(view: View): void {
    this.view = view;
    this.invalidate();
  }

  /** Takes the colours of the current theme. */
  restyle(): void {
    for (const child of [...this.world.children]) dispose(child);
    this.cast = undefined;
    this.invalidate();
  }

  dispose(): void {
    cancelAnimationFrame(this.request);
    for (const observer of this.observers) observer.disconnect();
    dispose(this.scene);
    this.rig.dispose();
    this.renderer.dispose();
    this.renderer.forceContextLoss();
  }

  private resize(): void {
    const { clientWidth: width, clientHeight: height } = this.canvas;
    if (width === 0 || height === 0) return;
    this.renderer.setPixelRatio(Math.min(devicePixelRatio, 2));
    this.renderer.setSize(width, height, false);
    this.rig.camera.aspect = width / height;
    this.rig.camera.updateProjectionMatrix();
    this.invalidate();
  }

  private invalidate(): void {
    if (this.request !== 0 || !this.onScreen) return;
    this.request = requestAnimationFrame(() => {
      this.request = 0;
      this.draw();
    });
  }

  private draw(): void {
    const { tracks, time, shown, camera } = this.view;
    this.cast ??= this.populate();
    const { ground, robots, overlays } = this.cast;
    robots.forEach((robot, index) => {
      const pose = tracks[index]?.recording.poseAt(time);
      robot.visible = pose !== undefined;
      if (pose) robot.setPose(pose);
    });
    overlays.update(tracks[0], time, robots[0]?.basePosition ?? new Vector3(), shown);

    // A baseline that has fallen stays behind, and the camera goes on with a run that is still walking.
    const leader = tracks.find(({ recording }) => recording.end.peek() >= time) ?? tracks[0];
    this.rig.update(camera, focusOf(leader, time, this.scale)?.add(this.world.position) ?? this.rig.target.clone());
    ground?.showStep(tracks[0].recording.frameAt(time)?.step ?? Number.NEGATIVE_INFINITY);
    ground?.centreOn(this.rig.target.clone().sub(this.world.position));
    this.sun.target.position.copy(this.rig.target);
    this.sun.position.copy(this.rig.target).add(sunOffset);
    this.renderer.render(this.scene, this.rig.camera);
  }

  private populate(): NonNullable<Stage["cast"]> {
    const { tracks } = this.view;
    const { terrain, stones } = tracks[0].run;
    const ground = terrain ? new Ground(terrain, stones) : undefined;
    const robots = tracks.map((track, index) => new RobotModel(track.robot, index === 0 ? undefined : color(track.color)));
    const overlays = new Overlays();
    this.world.add(...robots, overlays, ...(ground ? [ground] : []));
    this.scene.background = new Color(color("sky"));
    this.scene.fog = new Fog(color("sky"), 7, 30);
    return { ground, robots, overlays };
  }
}

/** Where to look: on the line of the centre of mass, and low enough that the stones are in the picture. */
function focusOf({ recording, robot }: Track, time: number, scale: number): Vector3 | undefined {
  const index = recording.indexAt(time);
  const around = recording.frames.slice(Math.max(0, index - smoothingFrames), index + smoothingFrames + 2);
  const sum = new Vector3();
  let total = 0;
  for (const frame of around) {
    // Weights that fade to nothing at the window's ends keep the camera smooth between frames.
    const weight = Math.max(1e-9, smoothingFrames * frameInterval - Math.abs(frame.time - time));
    sum.addScaledVector(new Vector3(...frame.com), weight);
    total += weight;
  }
  return total > 0 ? sum.divideScalar(total).add(new Vector3(0, 0, 0.7 * scale - robot.comHeight)) : undefined;
}
