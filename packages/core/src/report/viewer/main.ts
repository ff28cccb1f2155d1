/** The script of a 3D report. It draws what `../scene.ts` has put into the page. */
import * as three from 'three';
import { OrbitControls } from 'three/addons/controls/OrbitControls.js';
import type { SceneData } from './data.ts';
import { boxOf, frameOf, Slice, Surfaces } from './parts.ts';

/** The camera stands upstream, this way from the middle. */
const STANDPOINT = new three.Vector3(-0.62, -0.68, 0.39);
/** It takes in the domain, or this many times the surfaces' size if that is less. */
const SURROUNDINGS = 2.2;

function cameraFor({ box, domain }: SceneData): [three.PerspectiveCamera, target: three.Vector3] {
  const [near, all] = [box, domain].map((corners) =>
    boxOf(corners).getBoundingSphere(new three.Sphere()),
  );
  const radius = Math.min(all.radius, SURROUNDINGS * near.radius);
  const target = radius < all.radius ? near.center : all.center;
  const camera = new three.PerspectiveCamera(30, 3 / 2, radius / 50, 40 * all.radius);
  camera.up.set(0, 0, 1);
  camera.position.copy(target).addScaledVector(STANDPOINT, 3.3 * radius);
  // The light turns with the camera, so that no side stays dark.
  const lamp = new three.DirectionalLight(0xffffff, 1.9);
  lamp.position.set(0.4, 0.7, 1);
  camera.add(lamp, lamp.target);
  return [camera, target];
}

/** The view, with the colour bars beside it. */
async function save(canvas: HTMLCanvasElement, legends: HTMLElement[]): Promise<void> {
  const [width, height] = [340, 400];
  const sheet = Object.assign(document.createElement('canvas'), {
    width: canvas.width + width,
    height: Math.max(canvas.height, height * legends.length),
  });
  const pen = sheet.getContext('2d')!;
  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, sheet.width, sheet.height);
  pen.drawImage(canvas, 0, 0);
  for (const [at, legend] of legends.entries()) {
    const image = new Image();
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(legend.firstElementChild!))}`;
    await image.decode();
    pen.drawImage(image, canvas.width, at * height, width, height);
  }
  Object.assign(document.createElement('a'), {
    download: 'flow.png',
    href: sheet.toDataURL(),
  }).click();
}

function show(root: HTMLElement): void {
  const data = JSON.parse(root.dataset.scene!) as SceneData;
  const [canvas, form] = [root.querySelector('canvas')!, root.querySelector('form')!];
  const legends = [...root.querySelectorAll<HTMLElement>('[data-load], [data-field]')];
  const renderer = new three.WebGLRenderer({
    canvas,
    antialias: true,
    preserveDrawingBuffer: true,
  });
  renderer.setClearColor(0xffffff);
  const [surfaces, slice] = [new Surfaces(data), new Slice(data)];
  const [camera, target] = cameraFor(data);
  const scene = new three.Scene();
  scene.add(
    surfaces,
    slice,
    ...frameOf(boxOf(data.domain)),
    camera,
    new three.AmbientLight(0xffffff, 1.5),
  );
  const draw = (): void => renderer.render(scene, camera);

  const controls = new OrbitControls(camera, canvas);
  controls.target.copy(target);
  controls.listenToKeyEvents(canvas);
  controls.update();
  controls.addEventListener('change', draw);
  new ResizeObserver(() => {
    const width = Math.round(canvas.clientWidth * Math.min(2, devicePixelRatio));
    renderer.setSize(width, Math.round(width / camera.aspect), false);
    draw();
  }).observe(canvas);

  async function choose(): Promise<void> {
    const [load, across, field] = ['load', 'slice', 'field'].map((name) =>
      Number(new FormData(form).get(name)),
    );
    if (data.loads.length > 0) surfaces.showLoad(load);
    await slice.showField(across, field);
    for (const legend of legends) {
      legend.hidden =
        legend.dataset.load !== `${load}` &&
        !(slice.visible && legend.dataset.field === `${field}`);
    }
    draw();
    root.querySelector('[role=status]')?.remove();
  }
  form.addEventListener('change', () => void choose());
  form.querySelector('button')!.addEventListener(
    'click',
    () =>
      void save(
        canvas,
        legends.filter(({ hidden }) => !hidden),
      ),
  );
  void choose();
}

const root = document.querySelector<HTMLElement>('.scene')!;
try {
  show(root);
} catch {
  // Without WebGL only the notice stays.
  root.replaceChildren(root.querySelector('[role=status]')!);
}
