import { html, nothing, svg, type TemplateResult } from "lit";
import { download } from "./download.ts";
import { typographic } from "./math.ts";

export type Pixel = readonly [x: number, y: number];

/** One entry of a legend. Its symbol is drawn about the origin. */
export type Key = readonly [symbol: unknown, label: unknown];

export interface Picture {
  /** Whether a sideways drag turns it, and so must not scroll the page. */
  turns?: boolean;
  /** Names the downloaded file, and keeps this picture's ids apart from the others'. */
  name: string;
  title: string;
  /** One line on what it shows. */
  caption: string;
  /** What a screen reader says in place of the drawing. */
  description: string;
  width?: number;
  /** Without the legend. */
  height: number;
  drawing: unknown;
  legend?: readonly Key[];
  /** Lines under the legend. They are part of the picture, so that a download keeps them. */
  notes?: readonly string[];
}

/** A unit is about a pixel on a phone. */
export const WIDTH = 340;
const LINE = 19;

export const SHAPES = {
  circle: "M-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
  badge: "M-8 0a8 8 0 1 0 16 0a8 8 0 1 0-16 0",
  square: "M-5-5H5V5H-5Z",
  star: "M0-9 2.2-3 8.6-2.8 3.6 1.2 5.3 7.3 0 3.8-5.3 7.3-3.6 1.2-8.6-2.8-2.2-3Z",
  cross: "M-6-6 6 6M-6 6 6-6",
  line: "M-9 0H9",
  patch: "M-9-6H9V6H-9Z",
};

/** The linear map that takes `from` to `start` and `to` to `end`. */
export function scale(from: number, to: number, start: number, end: number): (value: number) => number {
  return (value) => start + ((value - from) / (to - from)) * (end - start);
}

/** A few round numbers within a range. */
export function ticks(from: number, to: number): number[] {
  const power = 10 ** Math.floor(Math.log10((to - from) / 6));
  const step = power * ([1, 2, 5].find((factor) => to - from < 6.01 * factor * power) ?? 10);
  const first = Math.ceil(from / step);
  const length = Math.floor(to / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, k) => Number(((first + k) * step).toPrecision(14)));
}

export function tickText(value: number): string {
  const isLong = value !== 0 && Math.abs(Math.log10(Math.abs(value))) > 4;
  return typographic(isLong ? value.toExponential() : String(value));
}

/** "x₁₂" from "x" and "12". */
export function subscripted(symbol: string, index: number | string): string {
  return symbol + String(index).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)));
}

export function through(pixels: readonly Pixel[]): string {
  return `M${pixels.map((pixel) => pixel.map((value) => value.toFixed(1))).join(" ")}`;
}

export function rectangle([left, top]: Pixel, [right, bottom]: Pixel): string {
  return `${through([
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ])}Z`;
}

export function path(style: string, d: string, at: Pixel = [0, 0]): TemplateResult {
  return svg`<path class=${style} d=${d} transform="translate(${at.join()})"/>`;
}

export function label([x, y]: Pixel, text: unknown, anchor = "middle", style = ""): TemplateResult {
  return svg`<text class=${style} x=${x} y=${y + 4.5} text-anchor=${anchor}>${text}</text>`;
}

/** Shading that needs no colour: lines turned by `angle` from the upright. */
export function hatched(name: string, angle: number, d: string): TemplateResult {
  return svg`<path d=${d} fill="url(#${name}${angle})"/>`;
}

export const HATCH_ANGLES = [45, 135, 90];

/** Grid lines and their numbers, in the box between two corners. */
export function grid([left, top]: Pixel, [right, bottom]: Pixel, across: Ruler, up?: Ruler): TemplateResult {
  const upright = (value: number): unknown => {
    const x = across.at(value);
    return [path("rule", `M${x} ${top}V${bottom}`), label([x, bottom + 17], tickText(value), "middle", "soft")];
  };
  const level = (value: number): unknown => {
    const y = up?.at(value) ?? 0;
    return [path("rule", `M${left} ${y}H${right}`), label([left - 12, y], tickText(value), "end", "soft")];
  };
  return svg`${across.ticks.map(upright)}${up?.ticks.map(level)}${path("edge", rectangle([left, top], [right, bottom]))}`;
}

export interface Ruler {
  at: (value: number) => number;
  ticks: readonly number[];
}

/** Where a pointer is, in the units of the picture around the element that listens. */
export function pointerAt({ clientX, clientY, currentTarget }: MouseEvent): Pixel {
  const toScreen = (currentTarget as SVGElement).ownerSVGElement?.getScreenCTM();
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(toScreen?.inverse());
  return [x, y];
}

/** A picture with its title, its legend and a button that saves it. */
export function figure(picture: Picture): TemplateResult {
  const { name, title, caption, description, width = WIDTH, height, drawing, legend = [], notes = [] } = picture;
  const notesTop = height + LINE * Math.ceil(legend.length / 2);
  const fullHeight = notesTop + LINE * notes.length;
  const key = ([symbol, text]: Key, k: number): unknown =>
    svg`<g transform="translate(${14 + ((k % 2) * width) / 2} ${height + 9 + LINE * Math.floor(k / 2)})">${symbol}${label([15, 0], text, "start")}</g>`;
  const hatch = (angle: number): unknown =>
    svg`<pattern id="${name}${angle}" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(${angle})"><path class="hatch" d="M3 0V7"/></pattern>`;
  return html`<div class="picture ${name}">
    <svg class=${picture.turns ? "turns" : nothing} viewBox="0 0 ${width} ${fullHeight}" role="img" aria-label="${title}. ${description}">
      ${HATCH_ANGLES.map(hatch)}${label([4, 10], title, "start", "title")}${label([4, 27], caption, "start", "soft")}${drawing}${legend.map(key)}
      ${notes.map((note, k) => label([4, notesTop + 9 + LINE * k], note, "start", "soft"))}
    </svg>
    <button class="quiet" aria-label="Download SVG: ${title}" @click=${(event: Event) => download(name, event.currentTarget as HTMLElement)}>Download SVG</button>
  </div>`;
}
