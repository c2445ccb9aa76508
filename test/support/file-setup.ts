import { afterAll } from 'vitest';
import { releaseLeftovers } from './clean-up.ts';

afterAll(releaseLeftovers);
