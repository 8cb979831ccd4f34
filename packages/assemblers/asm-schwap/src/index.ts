export { schwapAssembler } from "./assembler.ts";
export { formatLoaderImage, withKernel } from "./loader.ts";
