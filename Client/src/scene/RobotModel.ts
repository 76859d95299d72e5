import {
  Box3,
  BoxGeometry,
  BufferGeometry,
  CapsuleGeometry,
  Color,
  CylinderGeometry,
  Float32BufferAttribute,
  Group,
  type Material,
  Mesh,
  MeshLambertMaterial,
  MeshPhongMaterial,
  Quaternion,
  SphereGeometry,
  SRGBColorSpace,
  Vector3,
} from "three";
import type { Body, Joint, Robot, Shape } from "../api/types";

const rotation = new Quaternion();
const axis = new Vector3();
const anchor = new Vector3();

/** A robot's shapes in a tree of bodies, posed by forward kinematics with MuJoCo's conventions. */
export class RobotModel extends Group {
  private readonly bodies: { description: Body; node: Group }[] = [];

  /** @param ghost Draws the whole robot translucent, in this colour. */
  constructor(robot: Robot, ghost?: string) {
    super();
    const ghostMaterial = ghost ? new MeshLambertMaterial({ color: ghost, transparent: true, opacity: 0.42 }) : undefined;
    for (const description of robot.bodies) {
      const node = new Group();
      node.name = description.name;
      node.position.fromArray(description.position);
      readQuaternion(node.quaternion, description.orientation);
      for (const shape of description.shapes) {
        const mesh = new Mesh(geometryOf(shape, robot), ghostMaterial ?? materialOf(shape));
        mesh.position.fromArray(shape.position);
        readQuaternion(mesh.quaternion, shape.orientation);
        mesh.castShadow = !ghost;
        node.add(mesh);
      }
      (this.bodies[description.parent ?? -1]?.node ?? this).add(node);
      this.bodies.push({ description, node });
    }
  }

  /** Where the base is, in the run's world coordinates. */
  get basePosition(): Vector3 {
    return this.bodies[0]?.node.position ?? this.position;
  }

  setPose(pose: readonly number[]): void {
    for (const { description, node } of this.bodies) {
      node.position.fromArray(description.position);
      readQuaternion(node.quaternion, description.orientation);
      for (const joint of description.joints) applyJoint(node, joint, pose);
    }
  }
}

/** From its soles to the top of its head, with its joints as the model has them, in m. */
export function heightOf(robot: Robot): number {
  const model = new RobotModel(robot);
  return new Box3().setFromObject(model, true).getSize(new Vector3()).z;
}

function applyJoint({ position, quaternion }: Group, joint: Joint, pose: readonly number[]): void {
  const travel = (pose[joint.poseIndex] ?? 0) - joint.reference;
  axis.fromArray(joint.axis);
  if (joint.kind === "free") {
    position.fromArray(pose, joint.poseIndex);
    readQuaternion(quaternion, pose, joint.poseIndex + 3);
  } else if (joint.kind === "slide") {
    position.addScaledVector(axis.applyQuaternion(quaternion), travel);
  } else {
    // The body turns about the joint's anchor, which stays where it is.
    position.add(anchor.fromArray(joint.position).applyQuaternion(quaternion));
    quaternion.multiply(
      joint.kind === "ball" ? readQuaternion(rotation, pose, joint.poseIndex) : rotation.setFromAxisAngle(axis, travel),
    );
    position.sub(anchor.fromArray(joint.position).applyQuaternion(quaternion));
  }
}

/** MuJoCo writes w first; three.js, last. */
function readQuaternion(target: Quaternion, values: readonly number[], offset = 0): Quaternion {
  const [w = 1, x = 0, y = 0, z = 0] = values.slice(offset, offset + 4);
  return target.set(x, y, z, w).normalize();
}

function geometryOf({ kind, size: [a, b, c], mesh }: Shape, robot: Robot): BufferGeometry {
  switch (kind) {
    case "sphere":
      return new SphereGeometry(a, 20, 12);
    case "ellipsoid":
      return new SphereGeometry(1, 24, 16).scale(a, b, c);
    case "capsule":
      return new CapsuleGeometry(a, 2 * b, 5, 14).rotateX(Math.PI / 2);
    case "cylinder":
      return new CylinderGeometry(a, a, 2 * b, 24).rotateX(Math.PI / 2);
    case "box":
      return new BoxGeometry(2 * a, 2 * b, 2 * c);
    case "mesh": {
      const { vertices = [], triangles = [] } = robot.meshes[mesh ?? -1] ?? {};
      return new BufferGeometry().setAttribute("position", new Float32BufferAttribute(vertices, 3)).setIndex(triangles);
    }
  }
}

function materialOf({ kind, color: [red = 0.5, green = 0.5, blue = 0.5, opacity = 1] }: Shape): Material {
  const color = new Color().setRGB(red, green, blue, SRGBColorSpace);
  return new MeshPhongMaterial({
    color: kind === "mesh" ? tempered(color) : color,
    specular: 0x303030,
    shininess: 40,
    opacity,
    transparent: opacity < 1,
    // Meshes come without normals, and machined parts look best with their edges kept.
    flatShading: kind === "mesh",
  });
}

/** Vendors paint robots black, or leave them white beneath a texture. Either hides the shape in one theme. */
function tempered(color: Color): Color {
  const { h, s, l } = color.getHSL({ h: 0, s: 0, l: 0 }, SRGBColorSpace);
  return color.setHSL(h, s, 0.3 + 0.5 * l, SRGBColorSpace);
}
