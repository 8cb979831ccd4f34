import { assembleOrThrow } from "@scrapyard/asm";
import { schwapAssembler, withKernel } from "@scrapyard/asm-schwap";
import type { Loadable } from "@scrapyard/cpu";
import type { Kernel } from "@scrapyard/system";
import { PROGRAMS } from "../../programs.generated.ts";

const BOOT_VECTOR = 0;

let assembled: Loadable | undefined;

function assembleKernel(): Loadable {
  assembled ??= assembleOrThrow(schwapAssembler, PROGRAMS["schwap/linuxs.asm"], {
    origin: BOOT_VECTOR,
  });
  return assembled;
}

export const linuxs: Kernel = {
  name: "LINUXS",
  addTo: (program) => withKernel(program, assembleKernel()),
  boot(machine, program) {
    machine.load({ ...linuxs.addTo(program), entry: BOOT_VECTOR });
    machine.setRegister("kernel", 1);
    machine.setRegister("userpc", program.entry ?? program.origin);
  },
};
