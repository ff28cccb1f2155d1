/** The things in the scene. */
import * as three from 'three';
import { type SceneData, STEPS } from './data.ts';

function bytesOf(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
}

export function boxOf(corners: number[]): three.Box3 {
  return new three.Box3(
    new three.Vector3().fromArray(corners),
    new three.Vector3().fromArray(corners, 3),
  );
}

/** Only the side that the gas wets is drawn, so that one looks into a box of walls. */
export class Surfaces extends three.Mesh<three.BufferGeometry, three.Material> {
  constructor(private readonly data: SceneData) {
    super(
      new three.BufferGeometry(),
      new three.MeshPhongMaterial({
        vertexColors: true,
        flatShading: true,
        specular: 0x333333,
        shininess: 6,
      }),
    );
    const { box } = data;
    const positions = Float32Array.from(
      new Uint16Array(bytesOf(data.corners).buffer),
      (steps, at) => {
        const axis = at % 3;
        return box[axis] + (steps / STEPS) * (box[axis + 3] - box[axis]);
      },
    );
    this.geometry.setAttribute('position', new three.BufferAttribute(positions, 3));
    this.geometry.setAttribute(
      'color',
      new three.BufferAttribute(new Float32Array(positions.length), 3),
    );
  }

  showLoad(load: number): void {
    const { palette, levels } = this.data.loads[load];
    const colours = this.geometry.getAttribute('color');
    const colour = new three.Color();
    bytesOf(levels).forEach((level, triangle) => {
      const [red, green, blue] = palette.slice(3 * level, 3 * level + 3).map((part) => part / 255);
      colour.setRGB(red, green, blue, three.SRGBColorSpace);
      for (let corner = 0; corner < 3; corner++)
        colours.setXYZ(3 * triangle + corner, colour.r, colour.g, colour.b);
    });
    colours.needsUpdate = true;
  }
}

/** A plane across the domain. It lets a little of what is behind it show. */
export class Slice extends three.Mesh<three.BufferGeometry, three.MeshBasicMaterial> {
  constructor(private readonly data: SceneData) {
    const material = new three.MeshBasicMaterial({
      side: three.DoubleSide,
      transparent: true,
      opacity: 0.85,
    });
    super(new three.PlaneGeometry(), material);
    this.frustumCulled = this.visible = false;
  }

  /** Hides it, if there is no such slice. */
  async showField(slice: number, field: number): Promise<void> {
    const chosen = this.data.slices.at(slice);
    this.visible = false;
    if (!chosen) return;
    const { axis, level, pictures } = chosen;
    const map = await new three.TextureLoader().loadAsync(pictures[field]);
    map.colorSpace = three.SRGBColorSpace;
    this.material.map?.dispose();
    Object.assign(this.material, { map, needsUpdate: true });

    const [across, up] = [axis === 0 ? 1 : 0, axis === 2 ? 1 : 2];
    const [places, uv] = ['position', 'uv'].map((name) => this.geometry.getAttribute(name));
    for (let corner = 0; corner < places.count; corner++) {
      places.setComponent(corner, axis, level);
      places.setComponent(corner, across, this.data.domain[across + 3 * uv.getX(corner)]);
      places.setComponent(corner, up, this.data.domain[up + 3 * uv.getY(corner)]);
    }
    places.needsUpdate = this.visible = true;
  }
}

function label(text: string, place: three.Vector3, size: number): three.Sprite {
  const canvas = Object.assign(document.createElement('canvas'), { width: 64, height: 64 });
  const pen = canvas.getContext('2d')!;
  Object.assign(pen, { font: '48px sans-serif', textAlign: 'center', textBaseline: 'middle' });
  pen.fillText(text, 32, 32);
  const sprite = new three.Sprite(
    new three.SpriteMaterial({ map: new three.CanvasTexture(canvas) }),
  );
  sprite.position.copy(place);
  sprite.scale.setScalar(size);
  return sprite;
}

/** The domain's edges. Each axis has its name where it ends, seen from the lowest corner. */
export function frameOf(domain: three.Box3): three.Object3D[] {
  const size = 0.04 * domain.getSize(new three.Vector3()).length();
  const names = ['x', 'y', 'z'].map((name, axis) =>
    label(name, domain.min.clone().setComponent(axis, domain.max.getComponent(axis) + size), size),
  );
  return [new three.Box3Helper(domain, 0xaab2bf), ...names];
}
