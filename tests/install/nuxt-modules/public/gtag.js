// Stands in for Google's gtag.js, and notes the commands that were waiting when it ran.
window.commandsAtStart = window.dataLayer.map(([command, target]) => command === 'js' ? command : `${command} ${target}`)
