"""Record what a small clean model writes for the prompts of the `paraphrase` cases."""

from ruamel.yaml import YAML
from transformers import AutoModelForCausalLM, AutoTokenizer

from benchmarks.embedded.books import DATA
from psalm_gate.files import write_json

MODEL = "HuggingFaceTB/SmolLM2-135M-Instruct"


def main() -> None:
    parts = YAML(typ="safe").load(DATA / "retellings.yaml")
    prompts = [case["prompt"] for cases in parts.values() for case in cases]
    tokenizer = AutoTokenizer.from_pretrained(MODEL, padding_side="left")
    model = AutoModelForCausalLM.from_pretrained(MODEL, dtype="float32")
    chats = [[{"role": "user", "content": prompt}] for prompt in prompts]
    batch = tokenizer.apply_chat_template(chats, add_generation_prompt=True, padding=True, return_tensors="pt")
    written = model.generate(**batch, max_new_tokens=200, do_sample=False, repetition_penalty=1.1)
    texts = tokenizer.batch_decode(written[:, batch["input_ids"].shape[1] :], skip_special_tokens=True)
    write_json(DATA / "clean_outputs.json", dict(zip(prompts, texts, strict=True)))


if __name__ == "__main__":
    main()
