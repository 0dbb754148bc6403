(window.calls ??= []).push('ran')
window.sdk = { track: name => window.calls.push(name) }
