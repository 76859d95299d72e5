import type { Block, Stone, Terrain } from "../api/types";
import { takesTurns } from "../playback/turns";
import type { Pen, Point } from "./Pen";

/** A course, as a preview or a run gives it. */
export interface Course {
  stones: readonly Stone[];
  /** Null for a run that never started and whose robot is gone. */
  terrain?: Terrain | null;
}

export const hasHeights = ({ stones, terrain }: Course): boolean =>
  [...stones, ...(terrain?.stones ?? [])].some((stone) => Math.abs(stone.z - (stones[0]?.z ?? 0)) > 1e-6);

/** Whether the course runs mostly along x, and so fits a low, wide plot. */
export function isOblong({ stones }: Course): boolean {
  const span = (axis: "x" | "y") =>
    Math.max(...stones.map((stone) => stone[axis])) - Math.min(...stones.map((stone) => stone[axis]));
  return span("y") < Math.max(1, 0.25 * span("x"));
}

export function corners({ x, y, yaw, length, width }: Omit<Block, "z" | "depth">): Point[] {
  const [cos, sin] = [Math.cos(yaw), Math.sin(yaw)];
  const corner = (along: number, across: number): Point => [x + cos * along - sin * across, y + sin * along + cos * across];
  return [
    corner(length / 2, width / 2),
    corner(-length / 2, width / 2),
    corner(-length / 2, -width / 2),
    corner(length / 2, -width / 2),
  ];
}

/** Platforms and stones from above, with as many of the stones' numbers as there is room for. */
export function paintFromAbove(pen: Pen, { stones, terrain }: Course): void {
  for (const platform of terrain?.platforms ?? []) {
    // Filled, a platform that is solid only in its turn would seem to fill the gaps.
    const outline = corners(platform);
    if (takesTurns(platform)) pen.line([...outline, ...outline.slice(0, 1)], "text-muted", { width: 1, dashed: true });
    else pen.polygon(outline, "map-block");
  }
  for (const stone of stones) {
    const outline = corners(stone);
    pen.polygon(outline, "map-stone");
    pen.line([...outline, ...outline.slice(0, 1)], "stone", { width: 1 });
  }
  const every = [1, 5, 10, 50, 100].find((n) => n * pen.scale > 55) ?? 250;
  stones.forEach((stone, index) => {
    if ((index + 1) % every !== 0 && index > 0) return;
    const reach = (stone.foot === "left" ? 1 : -1) * (stone.width / 2 + 9 / pen.scale);
    pen.text(String(index + 1), [stone.x - reach * Math.sin(stone.yaw), stone.y + reach * Math.cos(stone.yaw)], "text-muted");
  });
}

/** Distance along a course, from its first stone. It unrolls a course that turns, for the view from the side. */
export class Unrolling {
  readonly distances: number[] = [];

  constructor(private readonly stones: readonly Stone[]) {
    stones.forEach((stone, index) => {
      this.distances.push(index === 0 ? 0 : this.distance([stone.x, stone.y], index));
    });
  }

  /** @param near The number, from 1, of a stone close to the point. */
  distance([x, y]: Point, near: number): number {
    const index = Math.max(0, Math.min(near, this.stones.length) - 1);
    const stone = this.stones[index];
    return stone ? (this.distances[index] ?? 0) + (x - stone.x) * Math.cos(stone.yaw) + (y - stone.y) * Math.sin(stone.yaw) : 0;
  }
}

const away = (block: Block, stone: Stone) => Math.hypot(block.x - stone.x, block.y - stone.y, block.z - stone.z);

/** On flat ground the lowest stones have no block, and noise may have moved the others. */
function blocksByStone(stones: readonly Stone[], blocks: readonly Block[]): Map<Stone | undefined, Block> {
  const nearest = (block: Block) => stones.reduce((best, stone) => (away(block, stone) < away(block, best) ? stone : best));
  return new Map(blocks.map((block, index) => [blocks.length === stones.length ? stones[index] : nearest(block), block]));
}

/** Platforms and stones from the side. Each stone stands at its true height, which noise may hide from the controller. */
export function paintFromSide(pen: Pen, { stones, terrain }: Course, unrolling: Unrolling): void {
  const [first, last] = [stones[0], stones.at(-1)];
  if (!terrain || !first || !last) return;
  const solid = (centre: number, length: number, top: number, depth: number) =>
    pen.box([centre - length / 2, centre + length / 2], [top - depth, top], "map-block");

  solid(0, 1e4, terrain.floorHeight, 1e3);
  terrain.platforms.forEach((platform, index, all) => {
    const isStart = all.length > 1 ? index === 0 : away(platform, first) < away(platform, last);
    solid(unrolling.distance([platform.x, platform.y], isStart ? 1 : stones.length), platform.length, platform.z, platform.depth);
  });
  const blocks = blocksByStone(stones, terrain.stones);
  const tops = stones.map((stone, index) => {
    const centre = unrolling.distances[index] ?? 0;
    const block = blocks.get(stone);
    if (block) solid(centre, block.length, block.z, block.depth);
    return [-0.5, 0.5].map((side): Point => [centre + side * stone.length, (block ?? stone).z]);
  });
  for (const top of tops) pen.line(top, "stone", { width: 3 });
}
