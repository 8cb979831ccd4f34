import { dismiss, type Notice, notices } from "./state/notices.ts";

function NoticeRow({ notice }: { notice: Notice }) {
  const { topic, text, isProblem, link, choices = [] } = notice;
  const choose = (choice: { choose(): void }) => () => {
    dismiss(topic);
    choice.choose();
  };
  return (
    <div class={isProblem ? "notice problem" : "notice"} role={isProblem ? "alert" : "status"}>
      <p>{text}</p>
      {link && (
        <input
          readOnly
          aria-label="Share link"
          value={link}
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
      {choices.map((choice) => (
        <button key={choice.label} type="button" onClick={choose(choice)}>
          {choice.label}
        </button>
      ))}
      <button
        type="button"
        class="quiet dismiss"
        aria-label="Dismiss"
        onClick={() => dismiss(topic)}
      >
        ✕
      </button>
    </div>
  );
}

export function Notices() {
  return (
    <div class="notices" aria-live="polite">
      {notices.value.map((notice) => (
        <NoticeRow key={notice.topic} notice={notice} />
      ))}
    </div>
  );
}
