import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { findTool } from '../../support/external-tools.js';
import { runChecker } from '../../support/proofs.js';
import { type Dashboard, expectUsable, submit, verdictOf } from '../browser.js';

export function testProofs({ open }: Dashboard) {
  test.skipIf(!findTool('gp'))(
    'a reduction is proved at one click, and its certificate passes the checker',
    async () => {
      const page = await open();
      await submit(page, 'Reduce', 'z(-3,1,1)');
      await page.getByRole('button', { name: 'Prove it' }).click();
      await page.getByText('Proved.').waitFor();
      expect(await page.getByRole('row').last().innerText()).toMatch(/^alternating\s+5\s+48\s+\d+\s+2$/);
      await expectUsable(page);

      await page.getByRole('button', { name: 'Make a certificate' }).click();
      const download = page.waitForEvent('download');
      await page.getByRole('button', { name: 'Save the certificate' }).click();
      const { verdict, claims } = runChecker(readFileSync(await (await download).path(), 'utf8'));
      expect([verdict, claims]).toEqual(['accepted', [expect.stringContaining('z(-3,1,1)')]]);
    },
  );

  test('no proof is offered at a level that proofs do not reach', async () => {
    const page = await open();
    await submit(page, 'Reduce', 'sum((-1)^n*H(n)/(2n+1))');
    await page.getByRole('button', { name: 'Copy as PARI/GP' }).waitFor();
    expect(await page.getByRole('button', { name: 'Prove it' }).count()).toBe(0);
  });

  test('what is false, or out of reach, is not shown as proved', async () => {
    const page = await open();
    for (const [equation, verdict] of [
      ['z(2,1) = z(3) + 10^-2000', /^Fails\./],
      ['catalan*z(2,1) = catalan*z(3)', /^Unproved\..*level 4/],
    ] as const) {
      await submit(page, 'Prove', equation);
      expect(await verdictOf(page)).toMatch(verdict);
      expect(await page.getByRole('button', { name: /certificate/ }).count()).toBe(0);
    }
  });
}
