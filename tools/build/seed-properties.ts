import fc from "fast-check";

// One fixed seed makes a failure repeat. Set SCRAPYARD_SEED to explore other inputs.
fc.configureGlobal({ seed: Number(process.env.SCRAPYARD_SEED ?? 3710) });
