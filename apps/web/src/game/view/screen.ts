// Despite its name, this is what lets pixi run where a content security policy forbids `eval`.
import "pixi.js/unsafe-eval";
import { SCREEN } from "@scrapyard/piano-pong";
import { CanvasRenderer, CanvasSource, Rectangle, Sprite, Texture, Ticker } from "pixi.js";
import type { Patch } from "../board/frame-differ.ts";
import { create, element } from "../dom.ts";

const WHOLE_SCREEN = new Rectangle(0, 0, SCREEN.width, SCREEN.height);

/**
 * Shows the board's picture. The canvas keeps the board's size, and CSS scales it. For one sprite
 * pixi's canvas renderer is as quick as WebGL, and much quicker with no GPU.
 */
export class Screen {
  private readonly canvas = element<HTMLCanvasElement>("#screen canvas");
  private readonly source = new CanvasSource({ resource: create("canvas", SCREEN) });
  private readonly sprite = new Sprite(new Texture({ source: this.source, dynamic: true }));
  private renderer: CanvasRenderer | undefined;

  /** `onBlank` is called when the browser has wiped a canvas, as after a graphics driver's reset. */
  constructor(onBlank: () => void) {
    for (const canvas of [this.canvas, this.source.resource as HTMLCanvasElement]) {
      canvas.addEventListener("contextrestored", onBlank);
    }
  }

  /** Starts the renderer. What is painted before then shows once it runs. */
  async switchOn(): Promise<void> {
    const renderer = new CanvasRenderer();
    await renderer.init({
      ...SCREEN,
      canvas: this.canvas,
      skipExtensionImports: true,
      clearBeforeRender: false,
    });
    // It would wake on every display frame, to collect textures that we never make.
    Ticker.system.stop();
    this.renderer = renderer;
    this.render(WHOLE_SCREEN);
  }

  paint(patches: readonly Patch[]): void {
    if (patches.length === 0) return;
    for (const { rgba, x, y, width } of patches) {
      this.source.context2D.putImageData(new ImageData(rgba, width), x, y);
    }
    const areas = patches.map(({ x, y, width, height }) => new Rectangle(x, y, width, height));
    this.render(areas.reduce((all, area) => all.enlarge(area)));
  }

  private render(area: Rectangle): void {
    const { sprite } = this;
    this.source.update();
    sprite.texture.frame.copyFrom(area);
    sprite.texture.update();
    sprite.position.copyFrom(area);
    this.renderer?.render(sprite);
  }
}
