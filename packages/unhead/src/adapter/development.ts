function readMode(): boolean {
  try {
    return process.env.NODE_ENV !== 'production'
  }
  catch {
    // With no bundler and no `process` there is no development build.
    return false
  }
}

/**
 * Whether the program started in development. Reading `process.env` on a server costs as much as a whole tag, so code that
 * runs for each call asks this first. Only the check of `process.env` behind it lets a bundler drop the code.
 */
export const startedInDevelopment: boolean = /* @__PURE__ */ readMode()
