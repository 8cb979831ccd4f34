import "../shared/styles/index.css";
import "./styles/page.css";
import "./styles/layout.css";
import "./styles/panes.css";
import "./styles/board.css";
import "./styles/debugging.css";
import "./styles/own-cpu.css";
import { render } from "preact";
import { App } from "./app.tsx";
import { report } from "./state/notices.ts";
import { start } from "./state/page.ts";

render(<App />, document.body.appendChild(document.createElement("div")));
start().catch(report);
