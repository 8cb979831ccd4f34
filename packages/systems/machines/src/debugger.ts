export * from "@scrapyard/debugger";
