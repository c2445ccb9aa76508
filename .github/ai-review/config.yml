boundaries:
  - name: nothing-imports-an-entry
    from: "src/**"
    deny: [src/action.ts, src/cli.ts]
    reason: An entry runs when it is loaded.

  - name: only-entries-import-tasks
    from: ["src/**", "!src/tasks/**", "!src/action.ts", "!src/action/**", "!src/cli.ts", "!src/cli/**"]
    deny: ["src/tasks/**"]
    reason: Tasks are recipes over the shared parts. Move what you need into one of those.

  - name: the-core-is-pure
    from: "src/{change,findings,plan}/**"
    deny: ["src/{repo,hosts}/**"]
    deny_packages: ["node:*", "!node:crypto", "!node:zlib", undici]
    reason: Take the data as an argument, and leave I/O to a host.

  - name: only-the-github-host-knows-github
    from: ["src/**", "!src/hosts/github/**", "!src/action.ts"]
    deny_packages: ["@actions", "@octokit"]
    reason: The engine also runs in a terminal and on other hosts.

  - name: only-model-knows-a-provider
    from: ["src/**", "!src/model/**"]
    deny_packages: ["@anthropic-ai", openai]
    reason: Go through the Provider interface.
