/** The levels on the controller's input pins. */
export interface LcdPins {
  /** Register select: high for data, low for an instruction or the status. */
  readonly rs: boolean;
  /** High to read, low to write. */
  readonly rw: boolean;
  /** Enable. A read's answer appears as it rises; a write is taken as it falls. */
  readonly e: boolean;
  /** DB7 to DB0. A 4-bit bus uses DB7 to DB4, and sends the high nibble first. */
  readonly data: number;
}
