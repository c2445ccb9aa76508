/** What a host knows of a pull request that we reviewed. Times are ISO 8601. */
export interface PullActivity {
  number: number;
  state: 'open' | 'merged' | 'closed';
  openedAt: string;
  firstReviewedAt: string;
  /** The bodies of our summary and of our replies. */
  summary: string;
  replies: string[];
  threads: { findingId: string; downvoted: boolean; resolved: boolean; reason?: string }[];
  /** By people. */
  verdicts: { approved: boolean; at: string }[];
}
