import { PerspectiveCamera, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { CameraMode } from "./layers";

const up = new Vector3(0, 0, 1);
const turn = Math.PI / 24;

const keys: Record<string, (controls: OrbitControls) => void> = {
  a: (controls) => controls.rotateLeft(turn),
  d: (controls) => controls.rotateLeft(-turn),
  w: (controls) => controls.rotateUp(turn),
  s: (controls) => controls.rotateUp(-turn),
  "+": (controls) => controls.dollyIn(0.85),
  "=": (controls) => controls.dollyIn(0.85),
  "-": (controls) => controls.dollyOut(0.85),
};

/** A camera that orbits by mouse, touch or keyboard, and can follow a point. */
export class CameraRig {
  readonly camera: PerspectiveCamera;
  private readonly controls: OrbitControls;
  private aimed = false;

  /** @param size The robot's scale, in m. @param heading Of the course, in rad. */
  constructor(canvas: HTMLCanvasElement, size: number, heading: number, onChange: () => void) {
    this.camera = new PerspectiveCamera(32, 1, 0.2 * size, 80);
    this.camera.up.copy(up);
    this.camera.position.set(2.1, -3.7, 1.45).multiplyScalar(size).applyAxisAngle(up, heading);
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.minDistance = 0.5 * size;
    this.controls.maxDistance = 25;
    this.controls.maxPolarAngle = 0.52 * Math.PI;
    this.controls.addEventListener("change", onChange);
    // On a phone the view fills the width, and a vertical swipe must still scroll the page.
    canvas.style.touchAction = "pan-y";
    canvas.addEventListener("keydown", (event) => {
      if (!event.ctrlKey && !event.metaKey) keys[event.key]?.(this.controls);
    });
  }

  get target(): Vector3 {
    return this.controls.target;
  }

  update(mode: CameraMode, subject: Vector3): void {
    this.controls.enablePan = mode === "orbit";
    if (mode === "orbit" && this.aimed) return;
    this.camera.position.add(subject).sub(this.target);
    this.target.copy(subject);
    this.aimed = true;
  }

  dispose(): void {
    this.controls.dispose();
  }
}
