import path from "node:path";
import { Command, InvalidArgumentError, Option } from "commander";
import packageJson from "../../package.json";
import { UsageError } from "./errors";
import { bindingOf } from "./installed-by";
import { DEFAULT_PORT, servePlayground, serveToExcel } from "./serve";
import { siteUrl, writeSite } from "./site";

/** This file is built into dist/cli. */
const BUILD = path.join(__dirname, "..");

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("A port is a whole number from 0 to 65535.");
}

const program = new Command("excel-assign")
  .description(packageJson.description)
  .version(packageJson.version)
  .showHelpAfterError("Run excel-assign --help for usage.");

program
  .command("serve", { isDefault: true })
  .description("serve the playground on this computer only (the default)")
  .option("-p, --port <number>", "the port; 0 takes any free one", parsePort, DEFAULT_PORT)
  .addOption(new Option("--https", "serve the add-in to an Excel on this computer").conflicts("port"))
  .action(async (options: { port: number; https?: true }) => {
    if (options.https) {
      console.log(`The add-in is at ${await serveToExcel(BUILD)}`);
      console.log(`Sideload ${path.join(BUILD, "manifest.xml")} in Excel.`);
    } else {
      console.log(`The playground is at ${await servePlayground(BUILD, options.port)}`);
    }
    console.log("Press Ctrl+C to stop.");
  });

program
  .command("site")
  .description("write the add-in as a static site for any HTTPS host")
  .requiredOption("--url <address>", "where the site will be, such as https://addins.example.com/assign/")
  .requiredOption("--out <folder>", "a new or empty folder to write it in")
  .option(
    "--installed-by <how>",
    "admin, developer, or the shared folder that has the manifest; the site's workbooks then start the add-in",
  )
  .action((options: { url: string; out: string; installedBy?: string }) => {
    const url = siteUrl(options.url);
    const binding = options.installedBy === undefined ? undefined : bindingOf(BUILD, options.installedBy);
    console.log(`Wrote ${writeSite(BUILD, url, options.out, binding)} files to ${path.resolve(options.out)}`);
    console.log(`Upload them to ${url} and install manifest.xml in Excel.`);
    console.log(`The steps are in ${path.resolve(options.out, "help/install.html")}`);
  });

program.parseAsync().catch((error: unknown) => {
  console.error(error instanceof UsageError ? `error: ${error.message}` : error);
  process.exitCode = 1;
});
