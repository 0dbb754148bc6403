import { query } from '@solidjs/router'
import { load } from '../heads.js'

export const loadName = query(async (name) => {
  'use server'
  return load(name)
}, 'name')
