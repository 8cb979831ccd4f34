// Embeds the programs of the package folders given as arguments, or of all packages.
import { embedPrograms } from "./programs.ts";
import { libraryFolders } from "./workspace.ts";

const named = process.argv.slice(2);
for (const folder of named.length > 0 ? named : libraryFolders()) embedPrograms(folder);
