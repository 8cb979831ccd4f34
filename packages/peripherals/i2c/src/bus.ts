/** Something that is wired to an {@link I2cBus}. It answers within the edge, and never holds SCL. */
export interface I2cNode {
  /** Whether it pulls SDA low. It may begin to pull only in {@link clockFell}. */
  readonly pullsSda: boolean;
  /** SDA fell while SCL was high. */
  started(): void;
  /** SDA rose while SCL was high. */
  stopped(): void;
  /** SCL rose, with SDA at this level. */
  clockRose(sda: number): void;
  clockFell(): void;
}

/** All that an {@link I2cBus} remembers. Its nodes save their own state. */
export interface I2cBusState {
  readonly scl: number;
  readonly sda: number;
  readonly controllerSda: number;
}

/**
 * Two open-drain lines with pull-ups, and one controller that makes every edge of the clock. A line
 * is 1 only while nobody pulls it low.
 */
export class I2cBus {
  /** Hears the lines' levels whenever one has changed, as a logic analyser would. */
  onChange: ((scl: number, sda: number) => void) | undefined = undefined;
  private readonly nodes: readonly I2cNode[];
  private sclLevel = 1;
  private sdaLevel = 1;
  private controllerSda = 1;

  constructor(nodes: readonly I2cNode[]) {
    this.nodes = nodes;
  }

  /** The level of the clock line. */
  get scl(): number {
    return this.sclLevel;
  }

  /** The level of the data line. */
  get sda(): number {
    return this.sdaLevel;
  }

  /** The controller pulls SCL low with 0, and releases it otherwise. The present level is no edge. */
  driveScl(output: number): void {
    const level = output ? 1 : 0;
    if (level === this.sclLevel) return;
    this.sclLevel = level;
    if (level) {
      for (const node of this.nodes) node.clockRose(this.sdaLevel);
    } else {
      for (const node of this.nodes) node.clockFell();
      this.sdaLevel = this.resolveSda();
    }
    this.onChange?.(level, this.sdaLevel);
  }

  /** The controller pulls SDA low with 0, and releases it otherwise. A node may still hold it low. */
  driveSda(output: number): void {
    const level = output ? 1 : 0;
    if (level === this.controllerSda) return;
    this.controllerSda = level;
    const sda = this.resolveSda();
    if (sda === this.sdaLevel) return;
    this.sdaLevel = sda;
    if (this.sclLevel) {
      for (const node of this.nodes) {
        if (sda) node.stopped();
        else node.started();
      }
    }
    this.onChange?.(this.sclLevel, sda);
  }

  save(): I2cBusState {
    return { scl: this.sclLevel, sda: this.sdaLevel, controllerSda: this.controllerSda };
  }

  /** Puts the lines back as they were. No node sees an edge. */
  restore({ scl, sda, controllerSda }: I2cBusState): void {
    this.sclLevel = scl;
    this.sdaLevel = sda;
    this.controllerSda = controllerSda;
  }

  private resolveSda(): number {
    for (const node of this.nodes) if (node.pullsSda) return 0;
    return this.controllerSda;
  }
}
