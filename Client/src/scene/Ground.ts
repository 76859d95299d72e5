import {
  CanvasTexture,
  Group,
  Mesh,
  MeshLambertMaterial,
  PlaneGeometry,
  RepeatWrapping,
  SRGBColorSpace,
  type Texture,
  type Vector3,
} from "three";
import type { Block, Stone, Terrain } from "../api/types";
import { isSolidIn, takesTurns } from "../playback/turns";
import { color } from "../ui/theme";
import { Slabs } from "./Slabs";

/** Wider than the fog lets anyone see, in m. */
const floorSize = 64;

/** The floor, the platforms and the stones, with the target rectangles marked on them. */
export class Ground extends Group {
  private readonly floor = new Mesh(
    new PlaneGeometry(floorSize, floorSize, 16, 16),
    new MeshLambertMaterial({ map: chequers() }),
  );

  /** The blocks that are solid only in their turn, and faint outside it. */
  private readonly turns: { block: Block; solid: Slabs; ghost: Slabs }[];

  constructor(terrain: Terrain, stones: readonly Stone[]) {
    super();
    this.floor.position.z = terrain.floorHeight;
    this.floor.receiveShadow = true;

    const [blockColor, stoneColor] = [color("block"), color("stone")];
    const blocks = [...terrain.platforms, ...terrain.stones].map((block) => ({ ...block, color: blockColor }));
    const solids = solidSlabs(blocks.filter((block) => !takesTurns(block)));
    this.turns = blocks.filter(takesTurns).map((block) => ({ block, solid: solidSlabs([block]), ghost: ghostSlab(block) }));
    const targets = new Slabs(stones.map((stone) => ({ ...stone, z: stone.z + 0.003, depth: 0.003, color: stoneColor })));
    this.add(this.floor, solids, targets, ...this.turns.flatMap(({ solid, ghost }) => [solid, ghost]));
  }

  /** Shows what is solid during a step. */
  showStep(step: number): void {
    for (const { block, solid, ghost } of this.turns) {
      solid.visible = isSolidIn(block, step);
      ghost.visible = !solid.visible;
    }
  }

  /** The floor is endless: it moves with the view, by whole metres so that its pattern stands still. */
  centreOn(point: Vector3): void {
    this.floor.position.setX(Math.round(point.x)).setY(Math.round(point.y));
  }
}

function solidSlabs(blocks: readonly (Block & { color: string })[]): Slabs {
  return Object.assign(new Slabs(blocks), { castShadow: true });
}

function ghostSlab(block: Block & { color: string }): Slabs {
  const slab = Object.assign(new Slabs([block]), { receiveShadow: false });
  Object.assign(slab.material, { transparent: true, opacity: 0.2, depthWrite: false });
  return slab;
}

/** Squares of half a metre. */
function chequers(): Texture {
  const side = 64;
  const canvas = Object.assign(document.createElement("canvas"), { width: 2 * side, height: 2 * side });
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.fillStyle = color("floor");
  context.fillRect(0, 0, 2 * side, 2 * side);
  context.fillStyle = color("floor-alternate");
  context.fillRect(0, 0, side, side);
  context.fillRect(side, side, side, side);
  const texture = new CanvasTexture(canvas, undefined, RepeatWrapping, RepeatWrapping);
  texture.colorSpace = SRGBColorSpace;
  texture.repeat.setScalar(floorSize);
  return texture;
}
