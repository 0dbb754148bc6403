import '@angular/compiler'
import { Component } from '@angular/core'

/** A component whose constructor calls `setup` with the instance. */
export function component(selector, setup, template = '', imports = [], metadata = {}) {
  return Component({ selector, template, imports, ...metadata })(class {
    constructor() {
      setup?.(this)
    }
  })
}
