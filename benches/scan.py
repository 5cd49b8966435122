"""Writes what an office scanner would: 30 pages of A4 at 300 dots per inch, each a colour JPEG.

Usage: python3 benches/scan.py FILE
"""

import random
import sys

from PIL import Image, ImageChops, ImageDraw

SIZE = (2480, 3508)


def page(number: int) -> Image.Image:
    sheet = Image.new("RGB", SIZE, "ivory")
    draw = ImageDraw.Draw(sheet)
    for line in range(50):
        text = f"Test {number}.{line}: rated load 630 kg, speed 1.0 m/s, safety gear engaged"
        draw.text((200, 200 + 60 * line), text, "black", font_size=46)
    draw.ellipse((1800, 2900, 2250, 3350), outline="blue", width=12)
    noise = random.Random(number).randbytes(SIZE[0] * SIZE[1])
    grain = Image.frombytes("L", SIZE, noise).point([shade // 16 for shade in range(256)])
    return ImageChops.subtract(sheet, grain.convert("RGB"))


if __name__ == "__main__":
    first, *others = (page(number) for number in range(30))
    first.save(sys.argv[1], save_all=True, append_images=others, resolution=300, quality=75)
