import type { Glossary } from './glossary';

/** Promotions, tags, specifications and manufacturers. */
export const labelGlossary: Glossary = {
  'Headphone weeks': ['Kopfhörer-Wochen', 'Semanas de los auriculares'],
  'Listening bonus': ['Hörbonus', 'Bono de escucha'],

  Connection: ['Anschluss', 'Conexión'],
  Wireless: ['Kabellos', 'Inalámbrico'],
  Cable: ['Kabel', 'Cable'],
  'Made for': ['Gemacht für', 'Pensado para'],
  'The living room': ['Das Wohnzimmer', 'El salón'],
  'The desk': ['Den Schreibtisch', 'El escritorio'],
  Travel: ['Unterwegs', 'Viajar'],
  'Making music': ['Das Musikmachen', 'Hacer música'],
  Features: ['Ausstattung', 'Características'],
  'Runs on a battery': ['Mit Akku', 'Con batería'],
  'Water resistant': ['Wasserfest', 'Resistente al agua'],
  'Noise cancelling': ['Geräuschunterdrückung', 'Cancelación de ruido'],

  Sound: ['Klang', 'Sonido'],
  'Driver size': ['Treibergröße', 'Tamaño del transductor'],
  'Lowest frequency': ['Untere Grenzfrequenz', 'Frecuencia mínima'],
  Impedance: ['Impedanz', 'Impedancia'],
  'Output power': ['Ausgangsleistung', 'Potencia de salida'],
  Connections: ['Anschlüsse', 'Conexiones'],
  Sockets: ['Buchsen', 'Conectores'],
  'In use': ['Im Alltag', 'En uso'],
  'Battery life': ['Akkulaufzeit', 'Autonomía'],
  Warranty: ['Garantie', 'Garantía'],
  years: ['Jahre', 'años'],
  RCA: ['Cinch', 'RCA'],
  '3 × RCA': ['3 × Cinch', '3 × RCA'],
  '3.5 mm': ['3,5 mm', '3,5 mm'],
  '4.4 mm': ['4,4 mm', '4,4 mm'],
  '6.35 mm': ['6,35 mm', '6,35 mm'],
  ...Object.fromEntries(
    'Bluetooth CV h Hz LFE MIDI mm Phono TOSLINK USB USB-C W XLR Ω'.split(' ').map((word) => [word, [word, word]]),
  ),

  'Loudspeakers and headphones in solid wood': [
    'Lautsprecher und Kopfhörer aus Massivholz, im Labor gemessen und nach Gehör abgestimmt.',
    'Altavoces y auriculares de madera maciza, medidos en el laboratorio y afinados de oído.',
  ],
  'Wireless sound that goes where you do': [
    'Kabelloser Klang, der überallhin mitkommt, mit Akkus, die lange halten und sich wechseln lassen.',
    'Sonido inalámbrico que va contigo, con baterías que duran y se pueden cambiar.',
  ],
  'Turntables, amplifiers and players': [
    'Plattenspieler, Verstärker und Player, gebaut wie Laborgeräte.',
    'Tocadiscos, amplificadores y reproductores, hechos como instrumentos de laboratorio.',
  ],
  'Microphones and instruments with one knob': [
    'Mikrofone und Instrumente mit einem Regler für jede Aufgabe.',
    'Micrófonos e instrumentos con un mando para cada tarea.',
  ],
};
