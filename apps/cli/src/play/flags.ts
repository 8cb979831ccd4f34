import type { Engine } from "@scrapyard/cpu";
import type { GameOptions } from "@scrapyard/piano-pong";

/** What `scrapyard play` was given. */
export interface PlayFlags extends Partial<GameOptions> {
  readonly port: number;
  readonly open: boolean;
  readonly song?: string;
  readonly rom?: string;
  readonly headless?: boolean;
  readonly seconds?: number;
  readonly midi?: string;
  readonly track?: number;
  readonly engine?: Engine;
  readonly skip: boolean;
  readonly screenshot?: string;
  readonly json?: boolean;
}
