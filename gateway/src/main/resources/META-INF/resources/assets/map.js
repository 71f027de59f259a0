// The overview's map. Without a tile server it shows a rough sketch of the great waters, for bearings only.
"use strict";

(() => {
  const PIN_SPACING = 24;
  const UNIT_MIDDLES = {
    1: [57.5, -98], 2: [53.5, -105], 3: [55.8, -96], 4: [51, -98.5], 5: [50.3, -94.3], 6: [48.8, -93.8],
    7: [51.5, -82.5], "8A": [44.3, -82.4], "8B": [48.6, -87.6], "8C": [45.8, -73.3],
  };
  // Latitude and longitude, in turn.
  const WATERS = [
    [46.7, -92.1, 47.3, -91.1, 47.9, -89.7, 48.4, -89.2, 49, -88.2, 48.8, -86.5, 48, -85.9, 47.9, -84.9, 47.3, -84.6, 46.5, -84.6, 46.8, -85, 46.4, -86.7, 46.9, -88, 46.8, -88.5, 47.4, -87.8, 47.2, -88.7, 46.6, -90.4, 46.9, -90.9],
    [45.8, -84.8, 46.1, -85.5, 45.7, -87.1, 45.1, -87.6, 44.55, -88, 45.25, -87, 44.1, -87.6, 43, -87.9, 42.2, -87.8, 41.6, -87.3, 42.1, -86.5, 42.8, -86.2, 43.7, -86.5, 44.7, -86.2, 45.1, -85.5],
    [45.8, -84.7, 46, -84.6, 46.3, -83.7, 46, -81.6, 45.9, -80.8, 44.8, -79.8, 44.5, -80.1, 44.7, -80.9, 45.2, -81.6, 44.6, -81.3, 44.1, -81.7, 43.3, -81.8, 43, -82.4, 44, -82.8, 43.6, -83.8, 44.4, -83.3, 45.3, -83.5],
    [41.7, -83.4, 42, -83.1, 42, -82.5, 42.65, -81.3, 42.6, -80.4, 42.85, -79.8, 42.85, -78.9, 42.15, -80.1, 41.5, -81.7, 41.4, -82.6],
    [43.3, -79.8, 43.65, -79.3, 44, -77.9, 43.9, -77.1, 44.2, -76.4, 43.55, -76.2, 43.25, -77.4, 43.35, -78.5, 43.2, -79.3],
    [50.4, -96.9, 51.6, -96.9, 52.1, -98.1, 53.2, -99.2, 53.8, -98.9, 53.7, -97.9, 52.4, -97.1, 51.3, -96.4, 50.6, -96.4],
    [48.9, -95.3, 49.35, -95.1, 49.75, -94.5, 49.3, -94, 48.85, -94.7],
    [50.2, -88.7, 50.1, -88.2, 49.5, -88.1, 49.5, -88.8],
    [64, -88, 62.8, -91.5, 61.1, -94, 59, -94.8, 58.7, -93.2, 57, -92.5, 57.2, -90.8, 56.8, -88.8, 56, -87.5, 55.3, -85.2, 55.1, -82.3, 53, -82.2, 52.2, -81.4, 51.3, -80.4, 51.2, -79.7, 51.5, -78.9, 52.2, -78.5, 53.8, -79, 54.6, -79.7, 55.3, -77.7, 56.3, -76.5, 57.6, -76.8, 58.7, -78.6, 60, -77.3, 60.8, -78.1, 62.4, -77.9, 64, -80],
  ];

  const element = document.getElementById("map");
  const map = L.map(element, { scrollWheelZoom: false, zoomSnap: 0.25, minZoom: 2, maxZoom: element.dataset.tiles ? 14 : 8 });
  const text = (tag, content, more) => Object.assign(document.createElement(tag), { textContent: content }, more);
  const pins = L.layerGroup().addTo(map);
  map.attributionControl.setPrefix("Leaflet");

  function sketch() {
    const rule = { color: "#d9ded3", weight: 1, interactive: false };
    for (let degrees = -180; degrees <= 180; degrees += 5) {
      L.polyline([[-85, degrees], [85, degrees]], rule).addTo(map);
      if (Math.abs(degrees) < 85) L.polyline([[degrees, -180], [degrees, 180]], rule).addTo(map);
    }
    for (const water of WATERS) {
      const shore = water.flatMap((value, i) => (i % 2 ? [] : [[value, water[i + 1]]]));
      L.polygon(shore, { color: "#9cc2d6", weight: 1, fillColor: "#c6dfec", fillOpacity: 1, interactive: false }).addTo(map);
    }
    for (const [name, ...place] of [["Hudson Bay", 58.3, -87],  ["Lake Winnipeg", 53, -96.6]]) {
      L.marker(place, { icon: L.divIcon({ className: "degree", html: name }), interactive: false, keyboard: false }).addTo(map);
    }
    map.attributionControl.addAttribution("Rough sketch; 5° grid");
  }

  function located() {
    return JSON.parse(element.dataset.pins)
      .map((pin) => ({ ...pin, place: pin.latitude === null ? UNIT_MIDDLES[pin.unit?.toUpperCase()] : [pin.latitude, pin.longitude] }))
      .filter((pin) => pin.place);
  }

  /** Neighbours share a pin until the map is zoomed in. The table below the map is the keyboard's way to them. */
  function drawPins() {
    const places = new Map();
    for (const pin of located()) {
      const square = `${map.project(pin.place).divideBy(PIN_SPACING).floor()}`;
      if (!places.has(square)) places.set(square, { place: pin.place, here: [] });
      places.get(square).here.push(pin);
    }
    pins.clearLayers();
    for (const { place, here } of places.values()) {
      const trends = new Set(here.map((pin) => pin.trend));
      const html = document.createElement("span");
      for (const trend of trends) html.append(text("span", { up: "▲", down: "▼", flat: "●", none: "○" }[trend], { className: `pin ${trend}` }));
      const icon = L.divIcon({ className: "pin", html, iconSize: [20 * trends.size, 20] });
      const title = here.length > 4 ? `${here.length} populations` : here.map((pin) => pin.name).join("; ");
      L.marker(place, { icon, title, keyboard: false }).addTo(pins).bindPopup(() => {
        const list = document.createElement("div");
        list.append(...here.map((pin) => text("a", pin.name, { href: `/populations/${pin.id}` })));
        return list;
      }, { maxHeight: 200 });
    }
  }

  const places = located().map((pin) => pin.place);
  map.fitBounds(places.length ? places : Object.values(UNIT_MIDDLES), { padding: [40, 40], maxZoom: 6 });
  drawPins();
  map.on("zoomend", drawPins);
  if (element.dataset.tiles) {
    L.tileLayer(element.dataset.tiles, { attribution: text("span", element.dataset.credit).outerHTML }).addTo(map);
  } else {
    sketch();
  }
  element.addEventListener("pins", drawPins);
})();
