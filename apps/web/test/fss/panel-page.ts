import { eventually } from "../workbench/workbench.ts";

const KNOBS = ["Pitch", "Modulation", "Amplitude"];

/** The FSS page in a user's terms. */
export function drivePanel(page) {
  const knob = (name) => page.getByRole("slider", { name });
  const read = async () => ({
    values: await Promise.all(
      KNOBS.map(async (name) => Number(await knob(name).getAttribute("aria-valuenow"))),
    ),
    lit: await page
      .getByRole("img", { name: "light: on" })
      .evaluateAll((all) => all.map(({ ariaLabel }) => ariaLabel.replace(" light: on", ""))),
  });
  return {
    page,
    knob,
    press: (name) => page.getByRole("button", { name, exact: true }).click(),
    shows: (values, ...lit) => eventually(read).toEqual({ values, lit }),
    isStarting: () => page.getByRole("img", { name: "Play/Pause light: on" }).waitFor(),
  };
}

/** Opens the page, and waits for the end of the firmware's start-up. */
export async function openPanel(site, options = {}) {
  const panel = drivePanel(await site.open("fss/", options));
  await panel.shows([9, 9, 9], "Program 1");
  return panel;
}
