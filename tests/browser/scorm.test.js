// The SCORM package as it is downloaded, under the scorm-again runtime in a frame as high as Moodle's.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { inRoot } from "../../wasm/toolchain/shell.mjs";
import { button, eventually } from "./support/calculator.js";
import { axeViolations, host, openPage } from "./support/index.js";
import { exerciseIn, finishExercise, signIn, tick } from "./support/student.js";
import { downloaded, openDesk, unzipped } from "./support/teacher.js";

host.add("/scorm12.js", readFileSync(inRoot("node_modules/scorm-again/dist/scorm12.min.js")));

const TITLE = "Week 4 <b>& more</b>";
const packages = new Map();

async function packageOf(choices = { Exercises: 2, Variables: 2, Rows: 2 }) {
  const key = JSON.stringify(choices);
  if (!packages.has(key))
    packages.set(
      key,
      unzipped(await downloaded(await openDesk("Assignment", { title: TITLE, ...choices }), "Download the zip")),
    );
  return packages.get(key);
}

/** scorm-again takes more than the standard's 4,096 characters, so the player holds to them. `refused` names a call. */
function player(cmi, refusedAtFirst) {
  window.refused = refusedAtFirst;
  window.runtime = new Scorm12API({ logLevel: 5 });
  runtime.loadFromJSON({ cmi });
  window.calls = [];
  window.API = {};
  let isFaulty = false;
  for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
    API[name] = (...texts) => {
      isFaulty = name === window.refused || texts[1]?.length > 4096;
      calls.push(name);
      if (isFaulty) return name === "LMSGetValue" ? "" : "false";
      const result = runtime[name](...texts);
      if (name === "LMSCommit") window.committed = structuredClone(runtime.renderCommitCMI(false).cmi);
      return result;
    };
  }
  API.LMSGetLastError = () => (isFaulty ? "101" : runtime.LMSGetLastError());
}

/** Each launch is on a device of its own, with nothing stored. */
async function launch(files, student, { core, suspend_data = "" } = {}, { refused, hash = "" } = {}) {
  const start = /<resource [^>]*href="([^"]+)"/.exec(files["imsmanifest.xml"])[1];
  host.add(`/package/${start}`, files[start]);
  const cmi = {
    core: { student_id: student, lesson_status: core?.lesson_status, score: { raw: core?.score.raw } },
    suspend_data,
  };
  const markup = `<!doctype html><script src="/scorm12.js"></script><script>(${player})(${JSON.stringify(cmi)}, ${JSON.stringify(refused)})</script>
    <iframe name="sco" src="/package/${start}${hash}" width="800" height="500"></iframe>`;
  const page = await openPage(host.add("/player.html", markup));
  const frame = page.frame("sco");
  await frame.locator("fri-homework h2").first().waitFor();
  return { page, frame, kept: () => page.evaluate(() => window.committed) };
}

const refuse = (page, call) => page.evaluate((name) => Object.assign(window, { refused: name }) && 0, call);

test("the package is a manifest and one page, and its title stays text", async () => {
  const files = await packageOf();
  expect(Object.keys(files)).toEqual(["imsmanifest.xml", "index.html"]);
  const { page, frame } = await launch(files, "ana");
  const manifest = await page.evaluate((xml) => {
    const parsed = new DOMParser().parseFromString(xml, "text/xml");
    const text = (name) => parsed.querySelector(name)?.textContent;
    const type = parsed
      .querySelector("resource")
      .getAttributeNS("http://www.adlnet.org/xsd/adlcp_rootv1p2", "scormtype");
    return [text("parsererror"), text("schemaversion"), text("item title"), type];
  }, files["imsmanifest.xml"]);
  expect(manifest).toEqual([undefined, "1.2", TITLE, "sco"]);
  expect(await frame.locator("fri-homework h2").first().textContent()).toBe(TITLE);
});

test("two students get their own exercises, the same on every launch and at any address", async () => {
  const files = await packageOf();
  const drawn = async (student, options) => exerciseIn((await launch(files, student, {}, options)).frame);
  const ana = await drawn("ana");
  expect(await drawn("ben")).not.toEqual(ana);
  expect(await drawn("ana", { hash: "#mode=assignment&title=Easy&variables=1" })).toEqual(ana);
  expect(await drawn("ana", { hash: "#mode=solve" })).toEqual(ana);
});

test("mistakes cost points, work resumes on another device, and a finished score stays", async () => {
  const files = await packageOf();
  const first = await launch(files, "ana");
  expect(await first.frame.getByLabel("Student number").count()).toBe(0);
  await tick(first.frame, "Row 1");
  expect(await first.frame.getByRole("button", { name: /working|solution/i }).count()).toBe(0);
  await finishExercise(first.frame);
  await button(first.frame, "Go to exercise 2").click();
  await button(first.frame, "Hint").click();
  await tick(first.frame, "None");
  const halfway = await first.kept();
  expect(halfway.core).toMatchObject({ lesson_status: "incomplete", score: { raw: "45" }, exit: "suspend" });
  await first.frame.goto("about:blank");
  expect(await first.page.evaluate(() => calls.filter((name) => /Init|Finish/.test(name)))).toEqual([
    "LMSInitialize",
    "LMSFinish",
  ]);

  const second = await launch(files, "ana", halfway);
  await second.frame.locator(".question h2", { hasText: "Step 2" }).waitFor();
  await finishExercise(second.frame);
  await second.frame.getByText("All done: your score is 93").waitFor();
  const finished = await second.kept();
  expect(finished.core).toMatchObject({ lesson_status: "completed", score: { raw: "93" } });

  for (const suspend_data of [finished.suspend_data, ""]) {
    const back = await launch(files, "ana", { ...finished, suspend_data });
    expect((await back.kept()).core).toMatchObject({ lesson_status: "completed", score: { raw: "93" } });
  }
});

test.each(["LMSSetValue", "LMSCommit", "LMSGetValue"])(
  "where %s is refused, the student is told and keeps the work",
  async (call) => {
    const { page, frame, kept } = await launch(await packageOf(), "ana");
    const before = (await kept()).suspend_data;
    await refuse(page, call);
    await tick(frame, "None");
    await frame.getByText("The course site did not take your progress.").waitFor();
    expect((await kept()).suspend_data).toBe(before);
    await frame.getByText("Receipt for the work so far").click();
    expect(await frame.getByLabel("Your receipt").inputValue()).toMatch(/^\[FRI1;.*;ana;0,0,0\+aa;/);
    await refuse(page, undefined);
    await button(frame, "Try again").click();
    await eventually(async () => (await kept()).suspend_data).toContain("0,0,0+aa;");
    expect(await frame.locator(".refusal").textContent()).toBe("");
  },
);

test("work that was refused is sent at the next launch on that device", async () => {
  const { page, frame, kept } = await launch(await packageOf(), "ana");
  await refuse(page, "LMSSetValue");
  await tick(frame, "None");
  await page.reload();
  await page.frame("sco").locator(".question h2", { hasText: "Step 2" }).waitFor();
  expect((await kept()).suspend_data).toContain("0,0,0+aa;");
});

test("a platform that does not start leaves the way by receipt", async () => {
  const { frame } = await launch(await packageOf(), "ana", {}, { refused: "LMSInitialize" });
  await frame.getByText("The course site did not say who you are.").waitFor();
  await signIn(frame, "ana");
  expect(await frame.getByText("Receipt for the work so far").count()).toBe(1);
});

test("the largest assignment, finished, is kept within 4,096 characters", async () => {
  const files = await packageOf({ Exercises: 20, Variables: 10, Rows: 10 });
  const { frame, kept } = await launch(files, "ana");
  // Twenty of these are too many to type, so each answer is put in its fields at once.
  await frame.evaluate(async () => {
    const homework = document.querySelector("fri-calculator").calculator.assignment;
    for (let index = 0; index < 20; index++) {
      await homework.open(index);
      const { attempt } = homework;
      const { step3, minimal, optimum } = attempt.shown.trace;
      const none = [...Array(10).fill(""), "ticked"];
      const give = (...answers) => answers.map((typed) => Object.assign(attempt, { typed }).check(false));
      give(none, none, step3.maximum, none, ...minimal.corners.map(({ x }) => x));
      attempt.claimAll();
      give(optimum.x, [optimum.check.objective]);
      homework.save();
    }
  });
  const finished = await kept();
  expect(finished.core).toMatchObject({ lesson_status: "completed", score: { raw: "100" } });
  expect(finished.suspend_data.length).toBeLessThanOrEqual(4096);
  const back = await launch(files, "ana", finished);
  await back.frame.getByText("All done: your score is 100").waitFor();
});

test("in the frame a question and its answer fields are in sight together", async () => {
  const { frame } = await launch(await packageOf({ Exercises: 3, Variables: 3, Rows: 3 }), "ana");
  await tick(frame, "None");
  await eventually(() =>
    frame.locator(".question").evaluate((card) => {
      const box = (selector) => card.querySelector(selector).getBoundingClientRect();
      return (
        box("h2").top >= 0 &&
        box(".primary").bottom <= innerHeight &&
        document.documentElement.scrollWidth <= innerWidth
      );
    }),
  ).toBe(true);
  expect(await axeViolations(frame)).toEqual([]);
});
