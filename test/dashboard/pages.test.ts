import { describe } from 'vitest';
import { chromiumPath, useDashboard } from './browser.js';
import { testLevels } from './pages/levels.js';
import { testOutages } from './pages/outages.js';
import { testPaper } from './pages/paper.js';
import { testProofs } from './pages/proofs.js';
import { testResults } from './pages/results.js';

// Starting a server and a browser costs more than most tests do, so these share them. The last fills the database.
describe.skipIf(!chromiumPath)('the dashboard', () => {
  const dashboard = useDashboard();
  describe('Discover and its results', () => testResults(dashboard));
  describe('the paper', () => testPaper(dashboard));
  describe('proofs', () => testProofs(dashboard));
  describe('outages', () => testOutages(dashboard));
  describe('the levels and proofs in the database', () => testLevels(dashboard));
});
