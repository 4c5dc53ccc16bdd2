/* eslint-disable */
function setThermostat(entry: string): string {
  const text = entry.trim();
  const fahrenheit = Number.parseFloat(text);
  if (Number.isNaN(fahrenheit)) return `"${text}" is not a temperature`;

  const celsius = Math.round((fahrenheit - 32) / 1.8);
  if (celsius > 30) return `${fahrenheit}°F is too hot`;
  return `Heating to ${celsius}°C`;
}

console.log(setThermostat("warm")); // => "warm" is not a temperature
console.log(setThermostat("95")); // => 95°F is too hot
