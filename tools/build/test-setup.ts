import { embedPrograms } from "./programs.ts";
import { libraryFolders } from "./workspace.ts";

/** Tests run on the source, so they must see the assembly as it is now, built or not. */
export function setup(): void {
  for (const folder of libraryFolders()) embedPrograms(folder);
}
