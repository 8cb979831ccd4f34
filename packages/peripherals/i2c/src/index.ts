export { I2cBus, type I2cBusState, type I2cNode } from "./bus.ts";
export { I2cController } from "./controller.ts";
export { formatTransfer, I2cDecoder, type I2cDecoderState, type I2cTransfer } from "./decoder.ts";
export { Pcf8574a, type Pcf8574aState, type Pcf8574aWiring } from "./pcf8574a.ts";
export { type I2cDevice, I2cTarget, type I2cTargetState } from "./target.ts";
