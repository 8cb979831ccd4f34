export {
  type ByteOrder,
  IMAGE_FORMATS,
  ImageError,
  type ImageFormat,
  type InputFormat,
  MAX_IMAGE_WORDS,
  type MemoryImage,
} from "./image.ts";
export { checkImageSize, type ImageFile, type ReadImageOptions, readImage } from "./read.ts";
export { imageLikeness } from "./recognise.ts";
export { type WriteImageOptions, writeImage } from "./write.ts";
