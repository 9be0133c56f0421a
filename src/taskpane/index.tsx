import { createRoot } from "react-dom/client";
import { whenPaneOpens } from "../excel/host";
import { App } from "./App";
import { Follower } from "./model/follower";

void whenPaneOpens().then((ranUnseen) => {
  const root = createRoot(document.getElementById("root")!);
  const engine = globalThis.assignEngine;
  if (!engine)
    return root.render(<p role="alert">The add-in did not load completely. Reopen the workbook.</p>);
  // Calls are remembered by address, and nothing has watched for cells that moved.
  if (ranUnseen) engine.forgetCalls();
  const follower = new Follower(engine);
  root.render(<App follower={follower} />);
  void follower.start();
});
