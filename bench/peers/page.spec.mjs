// The twin of DashboardWork.java.
import { expect, test } from "@playwright/test";
import { timed } from "./figures.mjs";

const WARM_UP = 20;
const ROUNDS = 20;
const TESTS = 100;

test("unchanged", async ({ page }) => {
  await page.goto(process.env.BENCH_PAGE);
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    await timed(round < WARM_UP ? "warming" : "ms", () => expect(page).toHaveScreenshot("dashboard.png"));
  }
});

for (let number = 1; number <= TESTS; number++) {
  test(`suite ${number}`, async ({ page }) => {
    await page.goto(process.env.BENCH_PAGE);
    await expect(page).toHaveScreenshot("dashboard.png");
  });
}
