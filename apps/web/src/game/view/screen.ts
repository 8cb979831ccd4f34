import { SCREEN } from "@scrapyard/piano-pong";
import { CanvasRenderer, CanvasSource, Sprite, Texture } from "pixi.js";
import { create, element } from "../dom.ts";

/**
 * Makes the function that shows a frame of RGBA. The canvas keeps the board's size, and CSS scales
 * it. For one sprite pixi's canvas renderer is as quick as WebGL, and much quicker with no GPU.
 */
export async function createScreen(): Promise<(frame: ArrayBuffer) => void> {
  const { width, height } = SCREEN;
  const source = new CanvasSource({ resource: create("canvas", { width, height }) });
  const sprite = new Sprite(new Texture({ source }));
  const renderer = new CanvasRenderer();
  const canvas = element<HTMLCanvasElement>("#screen canvas");
  await renderer.init({
    canvas,
    width,
    height,
    skipExtensionImports: true,
    clearBeforeRender: false,
  });
  return (frame) => {
    source.context2D.putImageData(new ImageData(new Uint8ClampedArray(frame), width, height), 0, 0);
    source.update();
    renderer.render(sprite);
  };
}
