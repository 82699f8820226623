// The twin of PageWork.java.
import { expect, test } from "@playwright/test";
import { timed } from "./figures.mjs";

const { BENCH_PAGE, BENCH_NAME, BENCH_TESTS, BENCH_SCALE, BENCH_FULL_PAGE } = process.env;

test.use({ deviceScaleFactor: Number(BENCH_SCALE) });

for (let number = 1; number <= Number(BENCH_TESTS); number++) {
  test(`check ${number}`, async ({ page }) => {
    await page.goto(BENCH_PAGE);
    // By default the peer would check a quarter of the pixels at scale 2.
    const options = { fullPage: BENCH_FULL_PAGE === "true", scale: "device", timeout: 60_000 };
    await timed("ms", () => expect(page).toHaveScreenshot(`${BENCH_NAME}.png`, options));
  });
}
